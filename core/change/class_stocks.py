"""The carbon of each class of land, with its errors, and draws of it that keep the ties between classes."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from .legend import Legend


@dataclass(frozen=True)
class ClassStocks:
    """A class that is a share of another has no stock or error of its own."""

    names: list[str]
    carbon: np.ndarray  # t C/ha; NaN where unknown
    own: np.ndarray  # the standard error that is the class's own; that of the share, for a share
    shared: np.ndarray  # class × source: what one standard deviation of each does
    parent: np.ndarray  # the class of which it is a share, or -1
    bare: np.ndarray  # the classes that are 0 for being no forest
    has_errors: bool
    regions: list[str]  # in which each row holds; "" for all
    sampling: np.ndarray  # the part of `own` that is no model error
    legend: Legend = field(default_factory=Legend)

    @property
    def has_model_errors(self) -> bool:
        return bool(self.shared.any() or (self.sampling < self.own).any())

    def without_model_errors(self) -> ClassStocks:
        return replace(self, own=self.sampling, shared=self.shared[:, :0])

    def with_factors(self, pairs: pd.DataFrame) -> ClassStocks:
        """With two more rows for each pair of `before` and `after`, whose stocks differ by just its `factor` and `error`.

        So a transition with an emission factor of its own is summed and drawn like any other.
        """
        factor, more = pairs["factor"].to_numpy(), 2 * len(pairs)
        error = np.nan_to_num(pairs["error"].to_numpy())
        errors = np.concatenate([error * (factor >= 0), error * (factor < 0)])
        return replace(
            self,
            names=[*self.names, *pairs["before"], *pairs["after"]],
            carbon=np.concatenate([self.carbon, np.maximum(factor, 0), np.maximum(-factor, 0)]),
            own=np.append(self.own, errors),
            sampling=np.append(self.sampling, errors),
            shared=np.pad(self.shared, ((0, more), (0, 0))),
            parent=np.pad(self.parent, (0, more), constant_values=-1),
            bare=np.pad(self.bare, (0, more)),
            has_errors=self.has_errors or bool(error.any()),
            regions=[
                *self.regions,
                *(
                    f"{one} {other} {own:g}"
                    for one, other, own in 2 * list(zip(pairs["before"], pairs["after"], factor))
                ),
            ],
        )

    @staticmethod
    def unknown(names: list[str]) -> ClassStocks:
        size = len(names)
        nothing = np.zeros(size)
        return ClassStocks(
            names,
            nothing * np.nan,
            nothing,
            np.zeros((size, 0)),
            np.full(size, -1),
            nothing > 0,
            False,
            [""] * size,
            nothing,
        )

    def draws(self, wanted: np.ndarray, count: int, seed: int) -> np.ndarray:
        """Class × draw, for the classes `wanted`. Each class has a stream of its own, so no order plays a part."""
        common = np.random.default_rng([seed, 0]).standard_normal((self.shared.shape[1], count))

        def of(row: int) -> np.ndarray:
            random, parent = (
                np.random.default_rng([seed, 1, *(self.names[row] + self.regions[row]).encode()]),
                self.parent[row],
            )
            if parent < 0:
                noise = self.own[row] * random.standard_normal(count) if self.own[row] else 0.0
                return self.carbon[row] + noise + self.shared[row] @ common
            share, variance = self.carbon[row] / (self.carbon[parent] or 1), self.own[row] ** 2
            if 0 < variance < share * (1 - share):  # a beta distribution keeps it between nothing and the whole
                size = share * (1 - share) / variance - 1
                return of(parent) * random.beta(share * size, (1 - share) * size, count)
            return of(parent) * random.normal(share, self.own[row], count)

        return np.array([of(row) for row in wanted]).reshape(len(wanted), count)

    @property
    def errors(self) -> np.ndarray:
        """The whole standard error of each class."""
        squares = self.own**2 + (self.shared**2).sum(axis=1)
        whole, of_whole = self.carbon[self.parent], squares[self.parent]
        share = np.divide(self.carbon, whole, out=np.zeros(len(whole)), where=whole > 0)
        return np.sqrt(
            np.where(self.parent < 0, squares, of_whole * (share**2 + self.own**2) + (whole * self.own) ** 2)
        )
