const STAMP = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** The instant of ISO 8601 text. A time with no zone is local; a bare date is midnight UTC. */
export function parseInstant(text: string): Date | undefined {
  const day = STAMP.exec(text)?.[1];
  const date = new Date(text.replace(' ', 'T'));
  // Some engines roll 30 February over into March.
  return day && new Date(day).toJSON()?.startsWith(day) && !isNaN(+date) ? date : undefined;
}

/** Cuts a `Date` or timestamp to what an input of this type holds. Other values pass through. */
export function toInputDate(type: string, value: unknown): unknown {
  const timed = type === 'time' || type === 'datetime-local';
  if (!timed && type !== 'date' && type !== 'month') return value;
  let text = value;
  if (value instanceof Date) {
    // Midnight UTC is how `new Date('2030-05-04')` and `valueAsDate` mean a calendar day.
    const offset = timed || +value % 864e5 ? value.getTimezoneOffset() : 0;
    text = new Date(+value - offset * 6e4).toJSON();
  }
  const [, day, minutes = '00:00', seconds = ''] =
    (typeof text === 'string' && STAMP.exec(text)) || [];
  if (!day) return value;
  const time = minutes + seconds.slice(0, 7).replace(/:00(\.0+)?$|\.0+$|(\.\d*[1-9])0+$/, '$2');
  return type === 'time'
    ? time
    : timed
      ? `${day}T${time}`
      : type === 'date'
        ? day
        : day.slice(0, 7);
}
