//! A run of white space on one line.

use std::fmt;
use std::ops::Add;

use sqllint_config::{IndentUnit, Indentation};

/// A run of white space on one line, by its counts. A fix writes the tabs first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Blank {
    spaces: u32,
    tabs: u16,
    /// Form feeds, no-break spaces and the like. A fix writes spaces for them.
    others: u16,
}

impl Blank {
    pub const NONE: Self = Self::spaces(0);
    pub const SPACE: Self = Self::spaces(1);

    pub const fn spaces(count: usize) -> Self {
        Self { spaces: count as u32, tabs: 0, others: 0 }
    }

    pub fn tabs(count: usize) -> Self {
        Self { tabs: u16::try_from(count).unwrap_or(u16::MAX), ..Self::NONE }
    }

    /// The indent of so many levels. There is none below zero.
    pub fn indent(levels: i32, options: &Indentation) -> Self {
        let levels = usize::try_from(levels).unwrap_or(0);
        match options.indent_unit {
            IndentUnit::Space => Self::spaces(levels * usize::from(options.tab_space_size.get())),
            IndentUnit::Tab => Self::tabs(levels),
        }
    }

    pub(crate) fn of(text: &str) -> Self {
        let one = |character| match character {
            ' ' => Self::SPACE,
            '\t' => Self::tabs(1),
            _ => Self { others: 1, ..Self::NONE },
        };
        text.chars().map(one).fold(Self::NONE, Add::add)
    }

    /// The number of characters. A tab is one.
    pub fn width(self) -> usize {
        self.spaces as usize + usize::from(self.tabs) + usize::from(self.others)
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    /// Without its last `count` characters, if it has so many.
    pub(crate) fn shortened(self, count: usize) -> Option<Self> {
        let width = self.width().checked_sub(count)?;
        let tabs = width.min(self.tabs.into());
        Some(Self::tabs(tabs) + Self::spaces(width - tabs))
    }

    /// The column, from zero, that it reaches from `column` when tab stops are `tab_size` apart.
    pub(crate) fn advance(self, column: usize, tab_size: usize) -> usize {
        let tabs = usize::from(self.tabs);
        let after_tabs = if tabs == 0 { column } else { (column / tab_size + tabs) * tab_size };
        after_tabs + self.width() - tabs
    }

    pub(crate) fn write_to(self, text: &mut String) {
        const SPACES: &str = "                                ";
        (0..self.tabs).for_each(|_| text.push('\t'));
        let mut spaces = self.width() - usize::from(self.tabs);
        while spaces > 0 {
            let end = text.len() + spaces.min(SPACES.len());
            spaces -= end - text.len();
            // A copy of fixed length is a few stores.
            text.push_str(SPACES);
            text.truncate(end);
        }
    }

    pub(crate) fn bits(self) -> u64 {
        u64::from(self.spaces) | u64::from(self.tabs) << 32 | u64::from(self.others) << 48
    }
}

impl Add for Blank {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            spaces: self.spaces.saturating_add(other.spaces),
            tabs: self.tabs.saturating_add(other.tabs),
            others: self.others.saturating_add(other.others),
        }
    }
}

/// Describes the blank for a message, as in "4 spaces".
impl fmt::Display for Blank {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.spaces, self.tabs, self.others) {
            (0, 0, 0) => f.write_str("no space"),
            (1, 0, 0) => f.write_str("1 space"),
            (0, 1, 0) => f.write_str("1 tab"),
            (spaces, 0, 0) => write!(f, "{spaces} spaces"),
            (0, tabs, 0) => write!(f, "{tabs} tabs"),
            (_, _, 0) => f.write_str("a mix of tabs and spaces"),
            _ => f.write_str("unusual white space"),
        }
    }
}
