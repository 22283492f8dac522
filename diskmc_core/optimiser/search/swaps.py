"""Row-weighting local search, which swaps one station for another.

Points that are short gain weight. In each step every gap takes its best move: a disk over it
opens, and as a rule a neighbour closes. Other disks close or shrink where little weight relies on
them, which opens new gaps. When no point is short, the plan is a cover.

After Gao, Yao, Weise and Li 2015, with the best-pair swaps of Zhang, Lu, Su and others 2020.
"""

from __future__ import annotations

from itertools import count
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...operators import Operator
from .multicover import NONE, Multicover
from .tuning import Swaps


class _Survey(NamedTuple):
    """The open `disks`, their rows of the matrix, and the weight that each would leave short if it closed."""

    disks: Ints
    held: sparse.csr_matrix
    losses: Floats
    #: The weights of the points that have no disk to spare, and 0 for the others.
    stakes: Floats
    short: Ints
    cost: float


class SwapSearch:
    """A plan that may leave points short, a weight for each point, and the best cover so far."""

    def __init__(self, model: Multicover, plan: Ints, weights: Floats, rng: np.random.Generator) -> None:
        self.model, self.plan, self.weights, self._rng = model, plan.copy(), weights.copy(), rng
        self.best, self.best_cost = plan.copy(), np.inf
        fair = model.fair_prices
        # Equal increments are too slow for lone points, and proportional ones for those in a crowd.
        self._increments = np.sqrt(fair * fair.mean())
        #: The weight that a unit of cost is worth.
        self._multiplier = 0.0
        self._tabu_until = np.zeros(len(plan), dtype=int)
        self._step = 0
        self._survey()

    def settle(self, multiplier: float, monitor: Monitor) -> None:
        """Close every disk that protects less weight than `multiplier` times its cost, until the weights force a cover.

        That opens gaps everywhere at once, so it suits a poor cover or a large one. The best cover then takes what is
        better in the new one.
        """
        self._multiplier, earlier, earlier_cost = multiplier, self.best, self.best_cost
        for step in count():
            monitor.check()
            state = self._survey()
            if not len(state.short) and step * Swaps.closing_chance > 2:
                break
            stations, targets, _, ratios = self._savings(state)
            # Neighbours that close together lose more than each does alone.
            taken = (ratios < self._multiplier) & (self._rng.random(len(ratios)) < Swaps.closing_chance)
            self._change(stations[taken], targets[taken])
            self._swap(state, np.inf)
            self._multiplier *= Swaps.cooling ** (1 + step // 300)
        if earlier_cost < np.inf and Operator.SWAP_FUSION.is_on:
            self.plan = self.model.fused(earlier, self.plan)
        self._survey()

    def undercut(self, steps: int, monitor: Monitor) -> None:
        """Hold the plan just under the best cover's cost, so that the next cover is a better one."""
        for _ in range(steps):
            monitor.check()
            state = self._survey()
            room = self.best_cost - Swaps.deficit * state.cost / max(1, len(state.disks)) - state.cost
            stations, targets, savings, ratios = self._savings(state)
            needed = int((savings.cumsum() - savings < -room).sum())
            # The multiplier follows what the next saving would lose.
            if needed < len(ratios) and room < np.inf:
                self._multiplier += (ratios[needed] - self._multiplier) / 10
            self._change(stations[:needed], targets[:needed])
            self._swap(state, room)

    def _survey(self) -> _Survey:
        """Work out what is short and what each disk protects. Keep the plan if it is the best cover."""
        model = self.model
        self._step += 1
        disks = self.plan[self.plan != NONE]
        held = model.holds[disks]
        spare = np.bincount(held.indices, minlength=len(model.needs)) - model.needs
        short, cost = np.flatnonzero(spare < 0), float(model.cost[disks].sum())
        if not len(short) and cost < self.best_cost:
            self.best, self.best_cost = self.plan.copy(), cost
        stakes = self.weights * (spare <= 0)
        return _Survey(disks, held, held @ stakes, stakes, short, cost)

    def _savings(self, state: _Survey) -> tuple[Ints, Ints, Floats, Floats]:
        """Return stations that may close or shrink, to what, their savings, and in rising order the loss for each."""
        model, disks = self.model, state.disks
        targets, savings, stations = np.full(len(disks), NONE), model.cost[disks], model.station[disks]
        ratios = state.losses / savings
        nested = np.flatnonzero(model.smaller[disks] != NONE)
        if len(nested):
            smaller = model.smaller[disks[nested]]
            saved = savings[nested] - model.cost[smaller]
            ratio = (state.losses[nested] - model.holds[smaller] @ state.stakes) / saved
            better = ratio < ratios[nested]
            nested = nested[better]
            targets[nested], savings[nested], ratios[nested] = smaller[better], saved[better], ratio[better]
        order = np.flatnonzero((self._tabu_until[stations] <= self._step) | (ratios <= 0))
        order = order[np.argsort(ratios[order])]
        return stations[order], targets[order], savings[order], ratios[order]

    def _swap(self, state: _Survey, room: float) -> None:
        """Make each move that is the best for all the short points that it reaches, and raise their weights."""
        model, short = self.model, state.short
        if not len(short):
            return
        over = model.over[short]
        gains = over.T @ self.weights[short]
        self.weights[short] += self._increments[short]
        tried = np.flatnonzero(gains)
        stations = model.station[tried]
        tried = tried[(self._tabu_until[stations] <= self._step) & (tried > self.plan[stations])]
        if not len(tried):
            return
        if len(tried) > (most := Swaps.most_tried + 2 * len(state.disks)):
            tried = np.sort(self._rng.choice(tried, most, replace=False))
        closed, closing = self._partners(tried, state)
        # The noise breaks ties, of which equal costs and distances leave many.
        noise = 1e-3 * self._increments[short].min() * self._rng.random(len(tried))
        change = np.full(len(gains), np.inf)
        change[tried] = closing + self._multiplier * model.cost[tried] - gains[tried] + noise

        offers = change[over.indices]
        beaten = offers > np.minimum.reduceat(offers, over.indptr[:-1]).repeat(np.diff(over.indptr))
        change[over.indices[beaten]] = np.inf
        won = np.flatnonzero(np.isfinite(change[tried]))
        won = won[np.argsort(change[tried[won]])]
        opened, closed = tried[won], closed[won]
        # A disk closes for one move alone. Moves that close none must fit the room, but for the first.
        made = (closed == NONE) & ((model.cost[opened] * (closed == NONE)).cumsum() <= room)
        made[np.unique(closed, return_index=True)[1]] = True
        self._change(model.station[closed[made & (closed != NONE)]], NONE)
        self._change(model.station[opened[made]], opened[made])

    def _partners(self, tried: Ints, state: _Survey) -> tuple[Ints, Floats]:
        """Return the best disk to close for each disk tried, or NONE, and the weight that this loses less its saving.

        The disk tried takes over the points that the two share. A station that is open must close its own disk.
        """
        model, disks, tight = self.model, state.disks, state.held
        state.stakes[state.short] = 0
        tight.data = state.stakes.take(tight.indices)
        tight.eliminate_zeros()
        shared = model.holds[tried] @ tight.T.tocsr()
        free = self._tabu_until[model.station[disks]] <= self._step
        alone = np.where(free, state.losses - self._multiplier * model.cost[disks], np.inf)

        sizes, closed = np.diff(shared.indptr), self.plan[model.station[tried]]
        pair, partner = np.arange(len(tried)).repeat(sizes), disks[shared.indices]
        allowed = (closed[pair] == NONE) | (closed[pair] == partner)
        values = np.where(allowed, alone[shared.indices] - shared.data, np.inf)
        least, rows = np.zeros(len(tried)), np.flatnonzero(sizes)
        least[closed != NONE] = alone[disks.searchsorted(closed[closed != NONE])]
        least[rows] = np.minimum(least[rows], np.minimum.reduceat(values, shared.indptr[rows]))
        best = allowed & (values == least[pair])
        closed[pair[best]] = partner[best]
        return closed, least

    def _change(self, stations: Ints, disks: Ints | int) -> None:
        """Give stations other disks, and keep them so for this step and the next."""
        self.plan[stations] = disks
        self._tabu_until[stations] = self._step + 2
