"""The Hungarian method as it is done by hand, recorded step by step in exact decimals."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import MAX_PREC, Context, Decimal, localcontext
from enum import Enum, auto

from hungarian_gui.progress import Progress, unwatched
from hungarian_gui.solver.problem import Pair

Numbers = tuple[Decimal, ...]
Table = tuple[Numbers, ...]
"""Rows of costs. An infinite cost is not allowed."""
Edges = Sequence[Sequence[int]]
"""For each row, the columns that it may be matched to."""

EXACT = Context(prec=MAX_PREC)


class Move(Enum):
    ROWS = auto()
    COLUMNS = auto()
    ASSIGN = auto()
    PATH = auto()
    REVERSE = auto()
    MARK = auto()
    COVER = auto()
    ADJUST = auto()
    DONE = auto()


@dataclass(frozen=True)
class Step:
    """How things stand after one move."""

    move: Move
    row_potentials: Numbers
    column_potentials: Numbers
    tight: Edges
    """The zeros: cells whose cost is the sum of their two potentials."""
    matching: frozenset[Pair] = frozenset()
    path: tuple[Pair, ...] = ()
    """An augmenting path from its free row. Its first, third, ... cells join the matching."""
    marked_rows: frozenset[int] = frozenset()
    marked_columns: frozenset[int] = frozenset()
    """What can be reached from the free rows."""
    least: tuple[Pair, ...] = ()
    delta: Decimal = Decimal()
    """The least uncovered value, which stands in the cells `least`."""

    @property
    def bound(self) -> Decimal:
        """No complete assignment costs less."""
        with localcontext(EXACT):
            return sum(self.row_potentials + self.column_potentials, Decimal())

    @property
    def free_rows(self) -> list[int]:
        return sorted(set(range(len(self.tight))) - {row for row, _ in self.matching})

    @property
    def lines(self) -> tuple[list[int], list[int]]:
        """The rows and the columns that are struck through."""
        if self.move not in (Move.COVER, Move.ADJUST):
            return [], []
        rows = [row for row in range(len(self.tight)) if row not in self.marked_rows]
        return rows, sorted(self.marked_columns)


def reduced(costs: Table, row_potentials: Numbers, column_potentials: Numbers) -> Table:
    with localcontext(EXACT):
        return tuple(
            tuple(cost - u - v for cost, v in zip(row, column_potentials, strict=True))
            for row, u in zip(costs, row_potentials, strict=True)
        )


def method_steps(costs: Table, progress: Progress = unwatched) -> list[Step]:
    """Minimise over a square table in which a complete assignment is allowed."""
    if len(largest_matching(allowed(costs))) < len(costs):
        raise ValueError("The table allows no complete assignment.")
    steps = []
    with localcontext(EXACT):
        for step in _moves(costs):
            progress(len(step.matching) / len(costs))
            steps.append(step)
    return steps


def allowed(costs: Table) -> Edges:
    return [[column for column, cost in enumerate(row) if cost.is_finite()] for row in costs]


def largest_matching(edges: Edges, matching: frozenset[Pair] = frozenset()) -> frozenset[Pair]:
    while path := _search(edges, matching)[0]:
        matching = matching.symmetric_difference(path)
    return matching


def _moves(costs: Table) -> Iterator[Step]:
    u, v = tuple(map(min, costs)), (Decimal(),) * len(costs)
    table = reduced(costs, u, v)
    yield Step(Move.ROWS, u, v, _zeros(table))
    v = tuple(map(min, zip(*table, strict=True)))
    table = reduced(costs, u, v)
    state = Step(Move.COLUMNS, u, v, _zeros(table))
    yield state
    state = replace(state, move=Move.ASSIGN, matching=_first_fit(state.tight))
    yield state
    while state.free_rows:
        path, rows, columns = _search(state.tight, state.matching)
        marked = replace(state, marked_rows=rows, marked_columns=columns)
        if path:
            yield replace(marked, move=Move.PATH, path=path)
            state = replace(state, matching=state.matching.symmetric_difference(path))
            yield replace(state, move=Move.REVERSE, path=path)
            continue
        yield replace(marked, move=Move.MARK)
        uncovered = [(r, c) for r in sorted(rows) for c in range(len(costs)) if c not in columns]
        delta = min(table[r][c] for r, c in uncovered)
        least = tuple((r, c) for r, c in uncovered if table[r][c] == delta)
        covered = replace(marked, move=Move.COVER, least=least, delta=delta)
        yield covered
        u = tuple(p + delta if r in rows else p for r, p in enumerate(u))
        v = tuple(p - delta if c in columns else p for c, p in enumerate(v))
        table = reduced(costs, u, v)
        state = Step(Move.ADJUST, u, v, _zeros(table), state.matching)
        yield replace(state, marked_rows=rows, marked_columns=columns, least=least, delta=delta)
    yield replace(state, move=Move.DONE)


def _zeros(table: Table) -> Edges:
    return [[column for column, value in enumerate(row) if not value] for row in table]


def _first_fit(edges: Edges) -> frozenset[Pair]:
    """The textbook's greedy start, which augmenting paths then make a largest matching."""
    holder: dict[int, int] = {}
    for row in sorted(range(len(edges)), key=lambda row: len(edges[row])):
        if free := [column for column in edges[row] if column not in holder]:
            holder[free[0]] = row
    return frozenset((row, column) for column, row in holder.items())


def _search(
    edges: Edges, matching: frozenset[Pair]
) -> tuple[tuple[Pair, ...], frozenset[int], frozenset[int]]:
    """A shortest augmenting path, if there is one, and the rows and columns reached on the way."""
    held, holder = dict(matching), {column: row for row, column in matching}
    rows = [row for row in range(len(edges)) if row not in held]
    reached_from: dict[int, int] = {}
    for row in rows:
        for column in edges[row]:
            if column in reached_from:
                continue
            reached_from[column] = row
            if column in holder:
                rows.append(holder[column])
                continue
            path = [(row, column)]
            while (last := path[-1][0]) in held:
                path += [(last, held[last]), (reached_from[held[last]], held[last])]
            return tuple(reversed(path)), frozenset(rows), frozenset(reached_from)
    return (), frozenset(rows), frozenset(reached_from)
