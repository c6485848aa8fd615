"""The forms of the papers. The terms are written as in an equation file, and the fit computes them from that text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

RANDOM_EFFECTS = ("none", "a", "b", "ab")
RESPONSES = ("AGB", "BGB", "BOLE", "BRANCH", "LEAF", "V")
_D2H = "((D/100)^2 * H)"


@dataclass(frozen=True)
class Form:
    name: str
    kind: str  # "power"; "log" for the same product, fitted on logarithms; or "polynomial"
    terms: tuple[str, ...]  # the first is X, whose power the variance follows
    times: str = ""  # a factor without an exponent

    @property
    def needs(self) -> list[str]:
        text = " ".join([*self.terms, self.times])
        return ["D", *(name for name in ("H", "WD") if name in text)]

    @property
    def letters(self) -> str:
        return "abcd"[: len(self.terms) + 1]

    def formula(self, coefficients: Sequence[object]) -> str:
        """Of numbers, or of `letters`."""
        first, *rest = (value if isinstance(value, str) else f"{value:.10g}" for value in coefficients)
        if self.kind == "polynomial":
            return " + ".join([first, *(f"{c} * {term}" for c, term in zip(rest, self.terms))]).replace("+ -", "- ")
        return " * ".join([first, *(f"{term}^{c}" for c, term in zip(rest, self.terms)), *filter(None, [self.times])])


FORMS = {
    form.name: form
    for form in (
        Form("d", "power", ("D",)),
        Form("d2h", "power", (_D2H,)),
        Form("dh", "power", ("D", "H")),
        Form("dw", "power", ("D",), "WD"),
        Form("dwc", "power", ("D", "WD")),
        Form("d2w", "power", ("(D^2 * WD)",)),
        Form("d2hw", "power", ("((D/100)^2 * H * WD * 1000)",)),
        Form("dhw", "power", ("D", "H", "WD")),
        Form("poly2", "polynomial", ("D", "D^2")),
        Form("poly3", "polynomial", ("D", "D^2", "D^3")),
        # Models 3.7, 3.8, 3.9 and 3.11 of Dung et al. 2012. Their 3.10 is 3.8 written another way.
        Form("log-d", "log", ("D",)),
        Form("log-dh", "log", ("D", "H")),
        Form("log-d2h", "log", (_D2H,)),
        Form("log-dw", "log", ("D", "WD")),
    )
}
