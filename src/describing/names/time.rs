//! Dates, which metadata has as ticks.

/// `System.DateTime` ticks as `[year, month, day, hour, minute, second]`.
pub(crate) fn civil_time(ticks: i64) -> [i64; 6] {
    const LAST_SECOND: i64 = 315_537_897_599;
    let seconds = (ticks / 10_000_000).clamp(0, LAST_SECOND);
    let is_leap = |year: i64| year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days_before = |year: i64| (year - 1) * 365 + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
    let days = seconds / 86_400;
    let year = (days / 366 + 1..).find(|&year| days < days_before(year + 1)).unwrap_or(1);
    let (mut month, mut day) = (1, days - days_before(year));
    for length in [31, 28 + i64::from(is_leap(year)), 31, 30, 31, 30, 31, 31, 30, 31, 30] {
        if day < length {
            break;
        }
        (month, day) = (month + 1, day - length);
    }
    [year, month, day + 1, seconds / 3600 % 24, seconds / 60 % 60, seconds % 60]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_count_from_the_year_one() {
        assert_eq!(civil_time(0), [1, 1, 1, 0, 0, 0]);
        assert_eq!(civil_time(630_822_816_000_000_000), [2000, 1, 1, 0, 0, 0]);
        assert_eq!(civil_time(630_874_655_990_000_000), [2000, 2, 29, 23, 59, 59]);
        assert_eq!(civil_time(i64::MAX), [9999, 12, 31, 23, 59, 59]);
    }
}
