export type { Fault } from './faults'
export type { Greeting } from './pages'
export { type LogEntry, type Shop, type ShopOptions, startShop } from './server'
export type { Order, Product } from './store'
