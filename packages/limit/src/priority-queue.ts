/** Priorities run from minus this to plus this. Having few makes every step constant in time. */
export const MAX_PRIORITY = 10

/** A place in a queue, by which its item can leave from anywhere in the line. */
export interface Place<Item> {
  readonly item: Item
  readonly rank: number
  ahead: Place<Item> | undefined
  behind: Place<Item> | undefined
}

interface Lane<Item> {
  first: Place<Item> | undefined
  last: Place<Item> | undefined
}

/** A doubly linked list for each priority, highest first. */
export class Queue<Item> {
  size = 0
  private readonly lanes: Lane<Item>[] = []

  first(): Item | undefined {
    return this.size ? this.lanes.find((lane) => lane?.first)?.first?.item : undefined
  }

  add(item: Item, priority: number): Place<Item> {
    const rank = MAX_PRIORITY - priority
    const lane = this.lane(rank)
    const place: Place<Item> = { item, rank, ahead: lane.last, behind: undefined }
    if (lane.last) lane.last.behind = place
    else lane.first = place
    lane.last = place
    this.size++
    return place
  }

  remove({ rank, ahead, behind }: Place<Item>): void {
    const lane = this.lane(rank)
    if (ahead) ahead.behind = behind
    else lane.first = behind
    if (behind) behind.ahead = ahead
    else lane.last = ahead
    this.size--
  }

  private lane(rank: number): Lane<Item> {
    this.lanes[rank] ??= { first: undefined, last: undefined }
    return this.lanes[rank]
  }
}
