"""The ordered list of equations that a run chooses from."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..vocabulary.errors import InputError
from ..vocabulary.language import quoted, tr
from ..vocabulary.options import Options, check_choice
from .catalogue import Equation, bundled, read_equations
from .set_names import sets_offered_for, with_fallback_sets


@dataclass(frozen=True)
class EquationSet:
    name: str
    equations: tuple[Equation, ...]
    by_forest: bool  # an equation serves its own forest type alone; else it serves all, with a flag

    def equations_for(self, quantity: str, forest: str | None = None) -> list[Equation]:
        return [
            equation
            for equation in self.equations
            if equation.quantity == quantity and (forest is None or self.suits(equation, forest))
        ]

    def suits(self, equation: Equation, forest: str) -> bool:
        return not self.by_forest or equation.forest is None or equation.forest.holds(forest)

    def inputs(self, equation: Equation) -> frozenset[str]:
        """What the equation uses, also through a volume or an expansion factor."""
        nested = [other for name in equation.needs & {"V", "BEF"} for other in self.equations_for(name)]
        return equation.needs.union(*map(self.inputs, nested))

    def has_equation_for_region(self, region: str) -> bool:
        return any(equation.regional and equation.accepts_trait("ecoregion", region) for equation in self.equations)

    def coefficients(self, region: str, forest: str) -> tuple[str, ...]:
        """Equal for two regions whose trees weigh the same."""
        regional = [equation for equation in self.equations_for("AGB", forest) if equation.regional]
        return tuple(equation.formula.text for equation in regional if equation.accepts_trait("ecoregion", region))


def members(name: str, equations: Iterable[Equation] | None = None) -> list[Equation]:
    names = with_fallback_sets(name)
    return [equation for equation in equations or bundled().values() if names.intersection(equation.sets)]


def chosen_set(options: Options) -> EquationSet:
    """A file without biomass equations, such as one of volumes or heights, goes in front of the bundled set."""
    name, equations = ("", []) if options.equation_file is None else _from_file(options)
    own = any(equation.quantity == "AGB" for equation in equations)
    if not own:
        check_choice("equations", options.equations, sets_offered_for("trees"))
        name, equations = options.equations, equations + members(options.equations)
    extras = dict.fromkeys([options.height_curve, options.volume_equation, "form-factor"])
    equations += [bundled()[extra] for extra in extras if extra != "none"]
    return EquationSet(name, tuple(equations), by_forest=own or name == "auto")


def chosen_sets(names: Iterable[str], options: Options) -> dict[str, EquationSet]:
    """To compare: the equation file first, if there is one, and then the bundled sets."""
    own = {} if options.equation_file is None else {tr("equation file"): chosen_set(options)}
    return {**own, **{name: chosen_set(replace(options, equations=name, equation_file=None)) for name in names}}


def _from_file(options: Options) -> tuple[str, list[Equation]]:
    equations = list(read_equations(options.equation_file).values())
    names = list(dict.fromkeys(name for equation in equations for name in equation.sets))
    name = options.equation_set or (options.equations if len(names) > 1 else "")
    if name:
        equations = members(name, equations)
        if not equations:
            raise InputError(
                tr(
                    "The equation file contains the equation sets {names}. Enter one of these names under EQUATION_SET.",
                    names=quoted(names, 30),
                )
            )
    return name or (names[0] if names else tr("equation file")), equations
