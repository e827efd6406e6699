//! The lexer, the segment tree, the parser and the dialects of sqllint.
