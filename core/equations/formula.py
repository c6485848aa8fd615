"""Formulas as a forester writes them, parsed into arithmetic on whole columns. Nothing is ever executed."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from ..arithmetic.blocks import apply_in_blocks
from ..vocabulary.language import tr

# What is measured or set, and then what equations give, in the order in which they are computed.
UNITS = {
    "D": "cm",
    "WD": "g/cm3",
    "A": "years",
    "FF": "",
    "H": "m",
    "V": "m3",
    "BEF": "t/m3",
    "AGB": "kg",
    "BGB": "kg",
    "BOLE": "kg",
    "BRANCH": "kg",
    "LEAF": "kg",
}
VARIABLES = tuple(UNITS)
QUANTITIES = VARIABLES[VARIABLES.index("H") :]
MAX_FORMULA_LENGTH = 500
MAX_NESTING = 20
_MOST_DEPTH = 100  # of operations, such as a long row of minus signs

_FUNCTIONS = {"ln": np.log, "log10": np.log10, "exp": np.exp}
_OPERATORS = {ast.Add: np.add, ast.Sub: np.subtract, ast.Mult: np.multiply, ast.Div: np.divide, ast.Pow: np.power}
_TYPOGRAPHY = str.maketrans({"^": "**", "×": "*", "·": "*", "−": "-", "–": "-", "²": "**2", "³": "**3"})
_SYNONYMS = {"DBH": "D", "AGE": "A"}
Values = Mapping[str, np.ndarray]


class FormulaError(ValueError):
    """The cause alone. Whoever reads the file adds the line."""


@dataclass(frozen=True)
class Formula:
    text: str
    variables: frozenset[str]
    _compute: Callable[[Values], np.ndarray]

    def __reduce__(self) -> tuple[Callable[[str], Formula], tuple[str]]:
        return parse, (self.text,)

    def __call__(self, values: Values) -> np.ndarray:
        names = list(self.variables)
        with np.errstate(all="ignore"):
            return apply_in_blocks(
                lambda *part: self._compute(dict(zip(names, part))), *(values[name] for name in names)
            )


def parse(text: str) -> Formula:
    if len(text) > MAX_FORMULA_LENGTH:
        raise FormulaError(tr("the formula is longer than {most} characters. Shorten it.", most=MAX_FORMULA_LENGTH))
    if max(accumulate((sign == "(") - (sign == ")") for sign in text), default=0) > MAX_NESTING:
        raise _too_deep()
    if "," in text:
        raise FormulaError(tr("the formula contains a comma. Write decimals with a point, for example 0.128."))
    plain = text.translate(_TYPOGRAPHY).strip()
    try:
        if "#" in plain or not plain.isascii():
            raise ValueError(plain)
        tree = ast.parse(plain, mode="eval")
    except (SyntaxError, ValueError, MemoryError, RecursionError):
        raise _not_arithmetic() from None
    variables: set[str] = set()
    compute = _compiled(tree.body, variables, 0)
    return Formula(text.strip(), frozenset(variables), compute)


def variable(name: str) -> str | None:
    name = name.strip().upper()
    return _SYNONYMS.get(name, name if name in UNITS else None)


def _compiled(node: ast.AST, variables: set[str], depth: int) -> Callable[[Values], np.ndarray]:
    if depth > _MOST_DEPTH:
        raise _too_deep()
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        number = np.float64(str(node.value))  # a float, so that 9^9^9 overflows at once
        return lambda values: number
    if isinstance(node, ast.Name):
        name = variable(node.id)
        if name is None:
            known = ", ".join(VARIABLES)
            raise FormulaError(tr('"{name}" is not a known variable. Use one of {known}.', name=node.id, known=known))
        variables.add(name)
        return lambda values: values[name]
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, (ast.USub, ast.UAdd)):
        operand = _compiled(node.operand, variables, depth + 1)
        return operand if isinstance(node.op, ast.UAdd) else lambda values: -operand(values)
    if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
        left, right = _compiled(node.left, variables, depth + 1), _compiled(node.right, variables, depth + 1)
        if isinstance(node.op, ast.Pow) and isinstance(node.right, ast.Constant) and node.right.value == 2:
            return lambda values: np.square(left(values))
        operator = _OPERATORS[type(node.op)]
        return lambda values: operator(left(values), right(values))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and len(node.args) == 1 and not node.keywords:
        if node.func.id.lower() == "log":
            raise FormulaError(
                tr('"log" can mean the natural or the common logarithm in publications. Write ln or log10.')
            )
        if function := _FUNCTIONS.get(node.func.id.lower()):
            argument = _compiled(node.args[0], variables, depth + 1)
            return lambda values: function(argument(values))
    raise _not_arithmetic()


def _too_deep() -> FormulaError:
    return FormulaError(tr("the formula is nested too deeply. Use at most {most} levels.", most=MAX_NESTING))


def _not_arithmetic() -> FormulaError:
    return FormulaError(
        tr(
            "the formula cannot be read. Use only numbers, variables, + - * / ^, brackets, ln, log10 and "
            "exp. For example: 0.128 * D^2.409."
        )
    )
