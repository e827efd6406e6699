//! `modules.datetime`. Every time is in UTC: the SQL has the same shape in any zone.

use std::cmp::Ordering;
use std::fmt;
use std::sync::{Arc, LazyLock};

use jiff::civil::DateTime;
use jiff::fmt::strtime::{self, BrokenDownTime};
use jiff::{SignedDuration, Timestamp, tz::Offset};
use minijinja::Value;
use minijinja::value::{DynObject, Object, ObjectRepr};

use crate::jinja::{Arguments, CALL, Interpreter, Operator, Outcome, Stop, Unknown, function, module};

/// One time for the whole run, so that a file renders alike before and after a fix.
static NOW: LazyLock<DateTime> = LazyLock::new(|| Offset::UTC.to_datetime(Timestamp::now()));

const FIELDS: [&str; 7] = ["year", "month", "day", "hour", "minute", "second", "microsecond"];
const SECONDS_PER_DAY: i64 = 86_400;

/// A `date` or a `datetime`.
#[derive(Clone, Copy, Debug)]
struct Moment {
    at: DateTime,
    is_date: bool,
}

/// A `timedelta`.
#[derive(Clone, Copy, Debug)]
struct Delta(SignedDuration);

pub(crate) fn now() -> Value {
    Moment::value(*NOW, false)
}

pub(super) fn member(name: &str) -> Option<Value> {
    Some(match name {
        "date" => module(|name| constructor(name, true)),
        "datetime" => module(|name| constructor(name, false)),
        "timedelta" => function(delta),
        _ => return None,
    })
}

fn constructor(name: &str, is_date: bool) -> Option<Value> {
    let construct: fn(&Arguments) -> Outcome<DateTime> = match name {
        CALL => |arguments| with_fields(DateTime::default(), arguments),
        "now" | "utcnow" | "today" => |_| Ok(*NOW),
        "fromisoformat" => |arguments| arguments.text(0, "date_string")?.parse().map_err(fault),
        "strptime" => |arguments| {
            let parsed = strtime::parse(&*arguments.text(1, "format")?, &*arguments.text(0, "date_string")?);
            let mut parsed = parsed.map_err(fault)?;
            parsed
                .set_month(parsed.month().or(Some(1)))
                .and(parsed.set_day(parsed.day().or(Some(1))))
                .map_err(fault)?;
            parsed.to_datetime().map_err(fault)
        },
        _ => return None,
    };
    Some(function(move |_, arguments| Ok(Moment::value(construct(&arguments)?, is_date))))
}

fn fault(error: impl fmt::Display) -> Stop {
    Stop::Error(error.to_string())
}

fn fields(at: DateTime) -> [i64; 7] {
    let [month, day, hour, minute, second] =
        [at.month(), at.day(), at.hour(), at.minute(), at.second()].map(i64::from);
    [at.year().into(), month, day, hour, minute, second, (at.subsec_nanosecond() / 1000).into()]
}

/// A time with the fields that the arguments give, and the others of `base`.
fn with_fields(base: DateTime, arguments: &Arguments) -> Outcome<DateTime> {
    let mut values = fields(base);
    for (position, name) in FIELDS.iter().enumerate() {
        values[position] = arguments.integer(position, name)?.unwrap_or(values[position]);
    }
    let small = |position: usize| i8::try_from(values[position]).map_err(fault);
    let year = i16::try_from(values[0]).map_err(fault)?;
    let nanosecond = i32::try_from(values[6].saturating_mul(1000)).map_err(fault)?;
    DateTime::new(year, small(1)?, small(2)?, small(3)?, small(4)?, small(5)?, nanosecond).map_err(fault)
}

fn delta(_: &mut Interpreter, arguments: Arguments) -> Outcome {
    const UNITS: [(&str, f64); 7] = [
        ("days", 86_400.0),
        ("seconds", 1.0),
        ("microseconds", 1e-6),
        ("milliseconds", 1e-3),
        ("minutes", 60.0),
        ("hours", 3600.0),
        ("weeks", 604_800.0),
    ];
    let mut seconds = 0.0;
    for (position, (name, length)) in UNITS.iter().enumerate() {
        if let Some(amount) = arguments.get(position, name) {
            seconds += length * f64::try_from(amount.clone())?;
        }
    }
    Ok(Value::from_object(Delta(SignedDuration::try_from_secs_f64(seconds).map_err(fault)?)))
}

/// The result of an operator on times and durations, if these are such and it has one.
pub(crate) fn arithmetic(left: &Value, operator: Operator, right: &Value) -> Option<Value> {
    let moment = |value: &Value| value.downcast_object_ref::<Moment>().copied();
    let duration = |value: &Value| value.downcast_object_ref::<Delta>().map(|delta| delta.0);
    let delta = |duration| Value::from_object(Delta(duration));
    if let (Some(left), Operator::Subtract, Some(right)) = (moment(left), operator, moment(right)) {
        return Some(delta(left.at.duration_since(right.at)));
    }
    let change = match operator {
        Operator::Add if moment(right).is_some() && duration(left).is_some() => {
            return arithmetic(right, operator, left);
        }
        Operator::Add => duration(right)?,
        Operator::Subtract => duration(right)?.checked_neg()?,
        Operator::Multiply => {
            return duration(left)?.checked_mul(right.as_i64()?.try_into().ok()?).map(delta);
        }
        _ => return None,
    };
    match moment(left) {
        Some(moment) => Some(Moment::value(moment.at.checked_add(change).ok()?, moment.is_date)),
        None => duration(left)?.checked_add(change).map(delta),
    }
}

impl Moment {
    fn value(at: DateTime, is_date: bool) -> Value {
        Value::from_object(Self { at: if is_date { at.start_of_day() } else { at }, is_date })
    }

    fn iso_format(self, separator: char) -> String {
        match (self.is_date, self.at.subsec_nanosecond()) {
            (true, _) => self.at.date().to_string(),
            (false, 0) => format!("{}{separator}{}", self.at.date(), self.at.time()),
            (false, _) => format!("{}{separator}{:.6}", self.at.date(), self.at.time()),
        }
    }

    fn format(self, pattern: &str) -> Outcome<String> {
        let pattern = pattern.replace("%f", "%6f").replace("%Z", "UTC").replace("%z", "+0000");
        BrokenDownTime::from(self.at).to_string(pattern).map_err(fault)
    }
}

impl Object for Moment {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        let (name, moment @ Moment { at, is_date }) = (key.as_str()?, **self);
        if let Some(position) = FIELDS.iter().position(|field| *field == name) {
            return Some(fields(at)[position].into());
        }
        Some(match name {
            "strftime" => function(move |interpreter, arguments| {
                interpreter.string(&moment.format(&arguments.text(0, "format")?)?)
            }),
            "isoformat" => function(move |_, _| Ok(moment.iso_format('T').into())),
            "replace" => {
                function(move |_, arguments| Ok(Moment::value(with_fields(at, &arguments)?, is_date)))
            }
            "date" => function(move |_, _| Ok(Moment::value(at, true))),
            "astimezone" => function(move |_, _| Ok(Moment::value(at, is_date))),
            "weekday" => function(move |_, _| Ok(at.weekday().to_monday_zero_offset().into())),
            "isoweekday" => function(move |_, _| Ok(at.weekday().to_monday_one_offset().into())),
            _ => Unknown::opaque(),
        })
    }

    fn custom_cmp(self: &Arc<Self>, other: &DynObject) -> Option<Ordering> {
        Some(self.at.cmp(&other.downcast_ref::<Self>()?.at))
    }

    fn render(self: &Arc<Self>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.iso_format(' '))
    }
}

impl Object for Delta {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        let duration = self.0;
        Some(match key.as_str()? {
            "days" => duration.as_secs().div_euclid(SECONDS_PER_DAY).into(),
            "seconds" => duration.as_secs().rem_euclid(SECONDS_PER_DAY).into(),
            "total_seconds" => function(move |_, _| Ok(duration.as_secs_f64().into())),
            _ => Unknown::opaque(),
        })
    }

    fn custom_cmp(self: &Arc<Self>, other: &DynObject) -> Option<Ordering> {
        Some(self.0.cmp(&other.downcast_ref::<Self>()?.0))
    }

    fn render(self: &Arc<Self>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (days, rest) =
            (self.0.as_secs().div_euclid(SECONDS_PER_DAY), self.0.as_secs().rem_euclid(SECONDS_PER_DAY));
        if days != 0 {
            write!(formatter, "{days} day{}, ", if days.abs() == 1 { "" } else { "s" })?;
        }
        write!(formatter, "{}:{:02}:{:02}", rest / 3600, rest / 60 % 60, rest % 60)
    }
}
