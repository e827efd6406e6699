//! `modules.itertools`, and `zip`. Each gives a list at once.

use minijinja::Value;

use crate::jinja::{Arguments, Interpreter, Outcome, function};

pub(super) fn member(name: &str) -> Option<Value> {
    Some(match name {
        "chain" => function(|interpreter, arguments| {
            let items = sequences(interpreter, &arguments)?.concat();
            interpreter.list(items)
        }),
        "product" => function(product),
        "combinations" => function(|interpreter, arguments| {
            selections(interpreter, &arguments, |chosen, next| chosen.last().is_none_or(|last| *last < next))
        }),
        "permutations" => function(|interpreter, arguments| {
            selections(interpreter, &arguments, |chosen, next| !chosen.contains(&next))
        }),
        _ => return None,
    })
}

pub(super) fn zip(interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
    let sequences = sequences(interpreter, &arguments)?;
    let length = sequences.iter().map(Vec::len).min().unwrap_or(0);
    tuples(interpreter, (0..length).map(|index| sequences.iter().map(|items| items[index].clone()).collect()))
}

fn product(interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
    let sequences = sequences(interpreter, &arguments)?;
    let repeat = usize::try_from(arguments.named("repeat").and_then(Value::as_i64).unwrap_or(1)).unwrap_or(0);
    let width = sequences.len().saturating_mul(repeat);
    choose(interpreter, width, |position| &sequences[position % sequences.len()], |_, _| true)
}

fn selections(
    interpreter: &mut Interpreter,
    arguments: &Arguments,
    admits: fn(&[usize], usize) -> bool,
) -> Outcome {
    let items = interpreter.items(arguments.required(0, "iterable")?)?;
    let width = arguments.integer(1, "r")?.map_or(items.len(), |width| usize::try_from(width).unwrap_or(0));
    choose(interpreter, width, |_| &items, admits)
}

/// Every tuple that takes one candidate for each position, where `admits` allows its index after those chosen.
fn choose<'c>(
    interpreter: &mut Interpreter,
    width: usize,
    candidates: impl Fn(usize) -> &'c [Value],
    admits: fn(&[usize], usize) -> bool,
) -> Outcome {
    interpreter.budget.spend_steps(width)?;
    let mut rows = vec![Vec::new()];
    for position in 0..width {
        let count = candidates(position).len();
        interpreter.budget.spend_steps(rows.len().saturating_mul(count).saturating_mul(position + 1))?;
        let extended = |row: &Vec<usize>| -> Vec<_> {
            (0..count).filter(|next| admits(row, *next)).map(|next| [row, &[next][..]].concat()).collect()
        };
        rows = rows.iter().flat_map(extended).collect();
    }
    let values = |row: Vec<usize>| {
        row.into_iter().enumerate().map(|(at, index)| candidates(at)[index].clone()).collect()
    };
    tuples(interpreter, rows.into_iter().map(values))
}

fn sequences(interpreter: &mut Interpreter, arguments: &Arguments) -> Outcome<Vec<Vec<Value>>> {
    arguments.positional.iter().map(|sequence| interpreter.items(sequence)).collect()
}

fn tuples(interpreter: &mut Interpreter, rows: impl Iterator<Item = Vec<Value>>) -> Outcome {
    let tuples = rows.map(|row| interpreter.tuple(row)).collect::<Outcome<_>>()?;
    interpreter.list(tuples)
}
