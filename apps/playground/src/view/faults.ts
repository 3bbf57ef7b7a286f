import type { Faults } from '../shop/api'
import { byId } from './dom'

const HEALTHY: Faults = { failureRate: 0, latency: 120, outage: false }

/** The controls of the built-in API. */
export interface FaultControls {
  read(): Faults
  /** What is left out goes back to healthy. */
  set(faults?: Partial<Faults>): void
}

/** Keeps the figure beside each slider up to date. */
export function createFaultControls(): FaultControls {
  const rate = byId<HTMLInputElement>('failure-rate')
  const latency = byId<HTMLInputElement>('latency')
  const outage = byId<HTMLInputElement>('outage')

  function showFigures(): void {
    byId('failure-rate-value').textContent = `${rate.value}%`
    byId('latency-value').textContent = `${latency.value} ms`
  }
  for (const slider of [rate, latency]) slider.addEventListener('input', showFigures)
  showFigures()

  return {
    read: () => ({
      failureRate: rate.valueAsNumber / 100,
      latency: latency.valueAsNumber,
      outage: outage.checked,
    }),
    set(given) {
      const faults = { ...HEALTHY, ...given }
      rate.valueAsNumber = faults.failureRate * 100
      latency.valueAsNumber = faults.latency
      outage.checked = faults.outage
      showFigures()
    },
  }
}
