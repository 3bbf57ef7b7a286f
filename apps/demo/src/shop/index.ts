export type { Fault } from './faults'
export { type Shop, type ShopOptions, startShop } from './server'
export type { Order, Product } from './store'
