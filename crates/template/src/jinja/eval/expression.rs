//! Evaluates expressions.

use minijinja::Value;

use super::{Interpreter, Outcome, Policy, builtins};
use crate::jinja::syntax::{Comparison, Expr, Name};
use crate::jinja::value::Unknown;

impl Interpreter<'_> {
    pub(super) fn evaluate(&mut self, expression: &Expr) -> Outcome {
        let value = self.nested(|this| this.compute(expression))?;
        if Unknown::of(&value).is_some_and(Unknown::is_guess) {
            self.guess();
        }
        Ok(value)
    }

    fn compute(&mut self, expression: &Expr) -> Outcome {
        match expression {
            Expr::Constant(value) => Ok(value.clone()),
            Expr::Name(name) => self.lookup(name),
            Expr::List(items) => self.each(items).and_then(|items| self.list(items)),
            Expr::Tuple(items) => self.each(items).and_then(|items| self.tuple(items)),
            Expr::Dict(entries) => self.dict_literal(entries),
            Expr::Attribute(base, name) => self.evaluate(base).and_then(|base| self.attribute(&base, name)),
            Expr::Item(base, key) => self.both(base, key, Self::item),
            Expr::Slice(base, bounds) => self.sliced(base, bounds),
            Expr::Not(operand) => self.evaluate(operand).map(|operand| (!operand.is_true()).into()),
            Expr::And(left, right) => self.short_circuit(left, false, right),
            Expr::Or(left, right) => self.short_circuit(left, true, right),
            Expr::Binary(left, operator, right) => {
                self.both(left, right, |this, left, right| this.operate(left, *operator, right))
            }
            Expr::Compare(first, links) => self.chain(first, links),
            Expr::Conditional(parts) => self.conditional(parts),
            Expr::Call(callee, arguments) => self.call_expression(callee, arguments),
            Expr::Filter(input, name, arguments) => self.filter(input, name, arguments),
            Expr::Test(input, name, arguments) => self.test(input, name, arguments),
        }
    }

    fn each(&mut self, expressions: &[Expr]) -> Outcome<Vec<Value>> {
        expressions.iter().map(|expression| self.evaluate(expression)).collect()
    }

    fn both(
        &mut self,
        left: &Expr,
        right: &Expr,
        combine: impl Fn(&mut Self, &Value, &Value) -> Outcome,
    ) -> Outcome {
        let (left, right) = (self.evaluate(left)?, self.evaluate(right)?);
        combine(self, &left, &right)
    }

    fn dict_literal(&mut self, entries: &[(Expr, Expr)]) -> Outcome {
        let entries = entries.iter().map(|(key, value)| Ok((self.evaluate(key)?, self.evaluate(value)?)));
        let entries = entries.collect::<Outcome<_>>()?;
        self.dict(entries)
    }

    fn sliced(&mut self, base: &Expr, bounds: &[Expr; 3]) -> Outcome {
        let (base, bounds) = (self.evaluate(base)?, self.each(bounds)?);
        self.slice(&base, &bounds)
    }

    fn short_circuit(&mut self, left: &Expr, decisive: bool, right: &Expr) -> Outcome {
        let left = self.evaluate(left)?;
        if left.is_true() == decisive { Ok(left) } else { self.evaluate(right) }
    }

    fn conditional(&mut self, [test, then, otherwise]: &[Expr; 3]) -> Outcome {
        let holds = self.evaluate(test)?.is_true();
        self.evaluate(if holds { then } else { otherwise })
    }

    fn chain(&mut self, first: &Expr, links: &[(Comparison, Expr)]) -> Outcome {
        let mut left = self.evaluate(first)?;
        for (comparison, right) in links {
            let right = self.evaluate(right)?;
            if !self.compare(&left, *comparison, &right)? {
                return Ok(false.into());
            }
            left = right;
        }
        Ok(true.into())
    }

    pub(crate) fn lookup(&mut self, name: &Name) -> Outcome {
        if let Some(variable) = self.scopes.get(name) {
            self.guesses += u64::from(variable.is_guess);
            return Ok(variable.value.clone());
        }
        Ok(self.global(name)?.unwrap_or_else(|| self.undefined(name)))
    }

    pub(crate) fn global(&mut self, name: &Name) -> Outcome<Option<Value>> {
        if let Some(known) = self.globals.get(name) {
            return Ok(known.clone());
        }
        let value = self.host.global(self, name)?.or_else(|| builtins::global(name));
        self.globals.insert(name.clone(), value.clone());
        Ok(value)
    }

    fn undefined(&mut self, name: &Name) -> Value {
        match self.host.policy() {
            _ if self.host.has_foreign_code() => Unknown::opaque(),
            Policy::Report if self.scopes.is_in_file() => {
                Unknown::undefined(self.undefined.entry(name.clone()).or_default().clone())
            }
            Policy::IgnoreUndefined if self.scopes.is_in_file() => Unknown::ignored(name),
            Policy::Dbt => {
                self.guess();
                Value::UNDEFINED
            }
            _ => Value::UNDEFINED,
        }
    }

    pub(super) fn attribute(&mut self, base: &Value, name: &str) -> Outcome {
        match Unknown::of(base) {
            Some(unknown) => Ok(unknown.attribute(name)),
            None => self.found(base, base.get_attr(name).ok(), || name.to_owned()),
        }
    }

    fn item(&mut self, base: &Value, key: &Value) -> Outcome {
        if let Some(unknown) = Unknown::of(base).or(Unknown::of(key)) {
            return Ok(unknown.derived());
        }
        self.read(key)?;
        self.budget.spend_reading(base.as_str().map_or(0, str::len))?;
        self.found(base, base.get_item(key).ok(), || key.to_string())
    }

    /// An attribute or an item that was looked up. Only an undefined value gives none at all.
    fn found(&self, base: &Value, value: Option<Value>, name: impl Fn() -> String) -> Outcome {
        match value {
            Some(value) if !value.is_undefined() => Ok(value),
            _ => {
                let value = self.host.missing_attribute(base).or(value);
                value.ok_or_else(|| format!("`{}` is asked of a value that is not defined", name()).into())
            }
        }
    }
}
