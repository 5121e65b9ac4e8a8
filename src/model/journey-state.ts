/**
 * All that a journey carries from one step to the next. Searches copy it millions of times, so each
 * way of copying names the fields one by one.
 */
export class JourneyState {
  /** NONE before the first stop of a free start. */
  place = 0;
  /** When it can leave `place`. */
  time = 0;
  /** The working day, from 0. */
  day = 0;
  km = 0;
  /** Stops made so far, not counting reloads. */
  served = 0;
  /** Breaks that are behind it, over all days, whether they were due or not. */
  breaksTaken = 0;
  /** Whether it has loaded since `now`. */
  reloaded = false;
  /** The start of the last service. */
  arrival = 0;
  /** The rules' own numbers. */
  readonly state: Float64Array;

  /** When today's work began, and when it last ended; the two are equal until it moves. */
  protected dayStart = 0;
  protected busyUntil = 0;
  protected minutesOfPastDays = 0;
  protected isUsed = false;
  protected hasPlannedStep = false;
  protected earlyBreaks = 0;

  constructor(slots: number) {
    this.state = new Float64Array(slots);
  }

  /** Takes the state of another journey of the same vehicle from the same depot. */
  copyFrom(other: JourneyState): this {
    this.place = other.place;
    this.time = other.time;
    this.day = other.day;
    this.km = other.km;
    this.served = other.served;
    this.breaksTaken = other.breaksTaken;
    this.reloaded = other.reloaded;
    this.arrival = other.arrival;
    this.dayStart = other.dayStart;
    this.busyUntil = other.busyUntil;
    this.minutesOfPastDays = other.minutesOfPastDays;
    this.isUsed = other.isUsed;
    this.hasPlannedStep = other.hasPlannedStep;
    this.earlyBreaks = other.earlyBreaks;
    for (let i = 0; i < this.state.length; i++) this.state[i] = other.state[i];
    return this;
  }

  /** Its state as numbers, for `restore`. Far smaller than a fork. */
  save(): number[] {
    const { place, time, day, km, served, breaksTaken, dayStart, busyUntil, minutesOfPastDays } =
      this;
    const saved = [
      place,
      time,
      day,
      km,
      served,
      breaksTaken,
      dayStart,
      busyUntil,
      minutesOfPastDays,
      +this.reloaded,
      +this.isUsed,
      +this.hasPlannedStep,
    ];
    for (let i = 0; i < this.state.length; i++) saved.push(this.state[i]);
    return saved;
  }

  restore(saved: number[]): this {
    let i = 0;
    this.place = saved[i++];
    this.time = saved[i++];
    this.day = saved[i++];
    this.km = saved[i++];
    this.served = saved[i++];
    this.breaksTaken = saved[i++];
    this.dayStart = saved[i++];
    this.busyUntil = saved[i++];
    this.minutesOfPastDays = saved[i++];
    this.reloaded = saved[i++] === 1;
    this.isUsed = saved[i++] === 1;
    this.hasPlannedStep = saved[i++] === 1;
    this.earlyBreaks = 0;
    for (let slot = 0; slot < this.state.length; slot++) this.state[slot] = saved[i++];
    return this;
  }
}
