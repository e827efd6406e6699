//! Calls macros, functions and methods.

use minijinja::Value;

use super::{Interpreter, Outcome, Stop};
use crate::jinja::syntax::{Argument, Expr, Name, Signature};
use crate::jinja::value::{Arguments, CALL, Function, Macro, Unknown, pairs};

/// The steps that a call of a macro costs beside its body, for its scope and its text.
const MACRO_STEPS: usize = 4;

impl Interpreter<'_> {
    pub(super) fn call_expression(&mut self, callee: &Expr, arguments: &[Argument]) -> Outcome {
        match callee {
            Expr::Attribute(receiver, method) => self.method_call(receiver, method, arguments),
            _ => {
                let function = self.evaluate(callee)?;
                if let (Expr::Name(name), true) = (callee, function.is_undefined()) {
                    return Err(format!("the macro `{name}` is not defined").into());
                }
                let arguments = self.arguments(arguments)?;
                self.call(&function, arguments)
            }
        }
    }

    fn method_call(&mut self, receiver: &Expr, method: &str, arguments: &[Argument]) -> Outcome {
        let value = self.evaluate(receiver)?;
        let before = self.guesses;
        let arguments = self.arguments(arguments)?;
        if self.guesses != before
            && let Some(holder) = root_name(receiver)
        {
            self.scopes.taint(holder);
        }
        self.method(&value, method, arguments)
    }

    pub(super) fn arguments(&mut self, expressions: &[Argument]) -> Outcome<Arguments> {
        let mut arguments = Arguments::default();
        for expression in expressions {
            match expression {
                Argument::Positional(value) => arguments.positional.push(self.evaluate(value)?),
                Argument::Named(name, value) => arguments.named.push((name.clone(), self.evaluate(value)?)),
                Argument::Spread(items) => {
                    let items = self.evaluate(items)?;
                    arguments.positional.extend(self.items(&items)?);
                }
                Argument::SpreadNamed(entries) => {
                    for (name, value) in pairs(&self.evaluate(entries)?) {
                        self.budget.spend_steps(1)?;
                        arguments.named.push((self.printed(&name)?.into(), value));
                    }
                }
            }
        }
        Ok(arguments)
    }

    pub(crate) fn call(&mut self, callee: &Value, arguments: Arguments) -> Outcome {
        if let Some(definition) = callee.downcast_object_ref::<Macro>() {
            return self.call_macro(definition, arguments);
        }
        if let Some(Function(body)) = callee.downcast_object_ref() {
            return self.nested(|this| body(this, arguments));
        }
        if let Some(unknown) = Unknown::of(callee) {
            return Ok(unknown.called());
        }
        match callee.get_attr(CALL) {
            Ok(function) if !function.is_undefined() => self.nested(|this| this.call(&function, arguments)),
            _ => Err(format!("a value of type {} cannot be called", callee.kind()).into()),
        }
    }

    fn call_macro(&mut self, callee: &Macro, arguments: Arguments) -> Outcome {
        let Some(signature) = callee.definition.signature() else { return Ok(Value::UNDEFINED) };
        self.budget.spend_steps(MACRO_STEPS + signature.parameters.len())?;
        self.macro_depth += 1;
        let outcome = self.scoped(callee.scope, |this| {
            this.bind(signature, arguments)?;
            this.capture(&callee.definition.first.body)
        });
        self.macro_depth -= 1;
        match outcome {
            Err(Stop::Return(value)) => Ok(value),
            outcome => outcome,
        }
    }

    /// dbt's `return`. Outside a macro there is nothing to leave, and the value stays where it is.
    pub(crate) fn leave_macro(&self, value: Value) -> Outcome {
        if self.macro_depth == 0 { Ok(value) } else { Err(Stop::Return(value)) }
    }

    fn bind(&mut self, signature: &Signature, arguments: Arguments) -> Outcome<()> {
        let (mut positional, mut named) = (arguments.positional.into_iter(), arguments.named);
        self.budget.spend_reading(named.len() * signature.parameters.len())?;
        for (name, default) in &signature.parameters {
            let value = match (positional.next().or_else(|| take(&mut named, name)), default) {
                (Some(value), _) => value,
                (None, Some(default)) => self.evaluate(default)?,
                (None, None) => Value::UNDEFINED,
            };
            self.scopes.set(name.clone(), value.into());
        }
        if let Some(caller) = take(&mut named, "caller") {
            self.scopes.set("caller".into(), caller.into());
        }
        self.bind_surplus(signature, Arguments { positional: positional.collect(), named })
    }

    fn bind_surplus(&mut self, signature: &Signature, surplus: Arguments) -> Outcome<()> {
        let name = &signature.name;
        if signature.is_variadic {
            let named = surplus.named.into_iter().map(|(name, value)| (Value::from(name), value));
            let (kwargs, varargs) = (self.dict(named.collect())?, self.tuple(surplus.positional)?);
            self.scopes.set("kwargs".into(), kwargs.into());
            self.scopes.set("varargs".into(), varargs.into());
        } else if let Some((argument, _)) = surplus.named.first() {
            return Err(format!("the macro `{name}` takes no further argument `{argument}`").into());
        } else if !surplus.positional.is_empty() {
            return Err(format!("the macro `{name}` is given too many arguments").into());
        }
        Ok(())
    }
}

fn take(named: &mut Vec<(Name, Value)>, name: &str) -> Option<Value> {
    let position = named.iter().position(|(given, _)| **given == *name)?;
    Some(named.remove(position).1)
}

/// The variable in `a`, `a.b` or `a[b].c`.
fn root_name(mut expression: &Expr) -> Option<&str> {
    loop {
        match expression {
            Expr::Name(name) => return Some(name),
            Expr::Attribute(base, _) | Expr::Item(base, _) => expression = base,
            _ => return None,
        }
    }
}
