const ROWS: [name: string, category: string, cents: number, stock: number][] = [
  ['Desk lamp', 'office', 3900, 14],
  ['Notebook', 'office', 650, 120],
  ['Fountain pen', 'office', 4800, 0],
  ['Kettle', 'kitchen', 5450, 9],
  ['Chef’s knife', 'kitchen', 7900, 4],
  ['Tea pot', 'kitchen', 2800, 0],
  ['Cutting board', 'kitchen', 2250, 31],
  ['Watering can', 'garden', 1900, 17],
  ['Pruning shears', 'garden', 2600, 22],
  ['Seed tray', 'garden', 480, 75],
  ['Wool blanket', 'home', 8900, 6],
  ['Wall clock', 'home', 3400, 0],
]

/** What the built-in API sells. Prices are in cents. */
export const PRODUCTS = ROWS.map(([name, category, price, stock], index) => ({
  id: index + 1,
  name,
  category,
  price,
  stock,
}))
