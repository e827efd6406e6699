//! One `path:line:column: CODE message` line for each finding.

use sqllint_engine::Violation;

use super::{Form, Subject};
use crate::console::Palette;
use crate::escape;

pub(super) struct Lines {
    name: String,
    palette: Palette,
}

impl Lines {
    pub(super) fn new(subject: Subject, palette: Palette) -> Self {
        Self { name: palette.paint(Palette::BOLD, escape::file_name(subject.name)).to_string(), palette }
    }
}

impl Form for Lines {
    fn finding(&mut self, out: &mut Vec<u8>, violation: &Violation) {
        let mut number = itoa::Buffer::new();
        let mut push = |text: &str| out.extend_from_slice(text.as_bytes());
        push(&self.name);
        push(":");
        push(number.format(violation.start.line));
        push(":");
        push(number.format(violation.start.column));
        push(": ");
        if self.palette.has_colour {
            let style = if violation.is_warning { Palette::YELLOW } else { Palette::RED };
            push(&self.palette.paint(style, violation.code()).to_string());
        } else {
            push(violation.code());
        }
        push(if violation.is_warning { " warning: " } else { " " });
        push(&escape::line(&violation.message));
        push("\n");
    }
}
