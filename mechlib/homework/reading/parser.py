"""Formulas as written by hand: ``3WL^3/16EI``, ``M R^2 (π/2 - 1)/(E*I)``, ``R sin 2θ``."""

import re
from typing import NamedTuple

from mechlib.homework.reading.symbols import NUMBER, WORD, Vocabulary
from mechlib.homework.reading.text import MAX_DEPTH, Unreadable, quoted
from mechlib.homework.reading.tree import Node, product, spell, symbols_of

_TOKEN = re.compile(rf"( ?)(?:({NUMBER.pattern})|({WORD.pattern})|(.))")
_LEAVES = ("number", "symbol", "pi")
_STARTS = (*_LEAVES, "function", "(", "√")


class _Token(NamedTuple):
    node: Node
    spaced: bool


def parse(text: str, words: Vocabulary, *, all_below: bool = False) -> Node:
    """The tree of text that has been made plain. ``all_below`` reads a/b*c as a/(b*c), to test for lost brackets."""
    parser = _Parser(_tokens(text, words), all_below)
    tree = parser.sum()
    if parser.next != "end":
        raise parser.unexpected()
    return tree


def _tokens(text: str, words: Vocabulary) -> list[_Token]:
    text = re.sub(r"\|([^|]+)\|", r" abs(\1)", text).strip()
    for name in words.names:
        if re.fullmatch(r"[eE]\d+", name):  # 9E0 is nine times E0 in a problem that has an E0.
            text = re.sub(rf"{name}(?!\d)", f"{name[0]}_{name[1:]}", text)
    if "x" not in words.names:
        text = re.sub(r"(?<=[\w)]) [xX] (?=[\w(√])|(?<=[\d)])[xX](?=[\d(])", "*", text)
    if "e" not in words.names:
        text = re.sub(r"(?<![^\W\d])e ?\^", " exp(1)^", re.sub(r"(?<=\d) ([eE][-+]?\d)", r"\1", text)).strip()
    tokens = []
    for space, number, word, sign in _TOKEN.findall(" ".join(text.split())):
        if (scientific := re.search("([eE])[-+]", number)) and scientific[1] in words.names:
            raise Unreadable(f"In {quoted(number)}, {scientific[1]} could be the symbol or a power of ten. Use *.")
        if sign and sign not in "+-*/^()√":
            raise Unreadable(f"{quoted(sign)} has no place in a number or a formula.")
        nodes = words.divide(word) if word else [("number", number) if number else (sign,)]
        tokens += [_Token(node, bool(space) and not index) for index, node in enumerate(nodes)]
    return [*tokens, _Token(("end",), False)]


class _Parser:
    def __init__(self, tokens: list[_Token], all_below: bool) -> None:
        self.tokens, self.all_below = tokens, all_below
        self.at = self.depth = 0

    @property
    def next(self) -> str:
        return self.tokens[self.at].node[0]

    def take(self) -> Node:
        self.at += 1
        return self.tokens[self.at - 1].node

    def sum(self) -> Node:
        total = self.term()
        while self.next in ("+", "-"):
            total = (self.take()[0], total, self.term())
        return total

    def term(self) -> Node:
        value = self.signed()
        while self.next in ("*", "/", *_STARTS):
            if self.next == "number":
                raise self.unexpected()
            operator = self.take()[0] if self.next in ("*", "/") else "*"
            value = (operator, value, self.denominator(value) if operator == "/" else self.signed())
        return value

    def denominator(self, numerator: Node) -> Node:
        """Factors that touch are all below the line, as in WL^3/3EI. Where readers would differ, nothing is assumed."""
        bracketed = self.next == "("
        factors = [self.signed()]
        while self.next in _STARTS or (self.all_below and self.next == "*"):
            spaced, fraction = self.tokens[self.at].spaced, _is_plain_number(numerator) and _is_plain_number(factors[0])
            if self.next == "*":
                self.take()
            elif self.next == "number" or (spaced and len(factors) == 1 and (fraction or bracketed)):
                break
            elif spaced or fraction or bracketed or self.next in ("(", "function"):
                below, after = product(factors), self.signed()
                inside, outside = ("/", numerator, ("*", below, after)), ("*", ("/", numerator, below), after)
                raise Unreadable(f"This could mean {spell(inside)} or {spell(outside)}. Add brackets.")
            factors.append(self.signed())
        return product(factors)

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable(f"This is nested too deeply: the limit is {MAX_DEPTH} levels.")
        if self.next in ("+", "-"):
            value = ("neg", self.signed()) if self.take()[0] == "-" else self.signed()
        else:
            value = self.raised(self.atom())
        self.depth -= 1
        return value

    def raised(self, base: Node) -> Node:
        return (self.take()[0], base, self.signed()) if self.next == "^" else base

    def atom(self) -> Node:
        if self.next not in _STARTS:
            raise self.unexpected()
        node = self.take()
        if node[0] == "(":
            inside = self.sum()
            if self.next != ")":
                raise Unreadable("A bracket is opened and never closed.") if self.next == "end" else self.unexpected()
            self.take()
            return inside
        return node if node[0] in _LEAVES else self.call("sqrt" if node[0] == "√" else node[1])

    def call(self, name: str) -> Node:
        power = self.raised(("pi",))[2:]
        if power and power[0][0] == "neg":
            raise Unreadable(f"{name}^-1 could be the inverse or the reciprocal. Write a{name}(...) or 1/{name}(...).")
        call = (name, self.atom() if self.next == "(" else self.bare_argument(name))
        return ("^", call, *power) if power else call

    def bare_argument(self, name: str) -> Node:
        """sin 2θ is sin(2θ), but √2 L is (√2)L."""
        factors = [self.signed()]
        number = _is_plain_number(factors[0])
        if number and name == "sqrt":
            return factors[0]
        if number and self.next in ("symbol", "pi"):
            factors.append(self.signed())
        halved = self.next == "/" and self.tokens[self.at + 1].node[0] == "number"
        if self.next in ("symbol", "pi") or halved:
            raise Unreadable(f"It is not clear how far {name} reaches. Use brackets: {name}(...).")
        return product(factors)

    def unexpected(self) -> Unreadable:
        node = self.tokens[self.at].node
        if node[0] == "end":
            return Unreadable("This stops too soon: a number or a symbol should come next.")
        if node[0] == "number":
            return Unreadable(f"A sign such as * or ^ is missing before {quoted(node[1])}.")
        return Unreadable(f"{quoted(node[-1])} is out of place here.")


def _is_plain_number(node: Node) -> bool:
    return node[0] == "number" or (node[0] == "neg" and not symbols_of(node))
