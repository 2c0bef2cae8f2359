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

const WHOLE =
  /^(\d{4}-\d\d)?(-\d\d)?([T ])?(\d\d:\d\d)?(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/;

/** The reverse of `toInputDate`: puts an input's text back into the timestamp that it was cut from. */
export function restamp(type: unknown, text: string, stamp: unknown): string {
  if (!text || !/^(date|time|month)/.test(type as string)) return text;
  if (stamp instanceof Date) {
    const isDay = !/time/.test(type as string) && !(+stamp % 864e5);
    const local = isDay ? stamp.toJSON() : (toInputDate('datetime-local', stamp) as string);
    return parseInstant(restamp(type, text, local))?.toJSON() ?? text;
  }
  const [was, now] = [stamp, text].map(
    (each) => WHOLE.exec(each as string)?.slice(1) as (string | undefined)[] | undefined,
  );
  if (!was || !now) return text;
  // A time that was typed has its own seconds, and a month its first day.
  if (now[3]) now[4] ??= was[4]?.replace(/\d/g, '0');
  now[1] ??= now[0] && was[1] && '-01';
  now[2] = was[2] ?? now[2];
  return now.map((part, i) => part ?? was[i] ?? '').join('');
}
