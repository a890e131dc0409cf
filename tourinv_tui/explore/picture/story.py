"""What each inversion of a step does, in sentences. Labels pass through unescaped."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from tourinv_tui.decycle.explain import rule_name
from tourinv_tui.explore.picture.marks import GLYPHS, Mark
from tourinv_tui.explore.picture.scene import Scene
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.text import counted

_MOST_PAIRS_NAMED = 4
_MOST_MEMBERS_NAMED = 8
_LONGEST_LABEL_NAMED = 14


class Phrase(NamedTuple):
    """Part of a sentence, in the colour of a mark, or strong, or plain."""

    text: str
    mark: Mark | None = None
    strong: bool = False


class Effect(NamedTuple):
    """The arcs that one inversion leaves with one mark."""

    mark: Mark
    size: int
    pairs: list[tuple[int, int]]
    """Empty if they are too many to name."""
    blocks: list[tuple[str, str]]
    """The pairs of blocks in which they lie, if the step has blocks."""


def effects(scene: Scene, frame: int) -> list[Effect]:
    """What the inversion that leads to a frame fixes, flips back, and flips for now."""
    held = np.flatnonzero(scene.lit(frame)).tolist()
    marks = np.triu(scene.pairs(held, held, frame)[0], 1)
    # An arc in three or more of the sets goes back on its way to being reversed.
    marks[np.isin(marks, (Mark.FIXING, Mark.WILL_BREAK))] = Mark.FLIPPED_BACK
    blocks = {name: np.isin(held, block) for name, block in scene.blocks.items()}
    found = []
    for mark in (Mark.FIXED, Mark.FLIPPED_BACK, Mark.FLIPPED, Mark.ABSENT):
        where = marks == mark
        if count := int(where.sum()):
            named = np.argwhere(where).tolist() if count <= _MOST_PAIRS_NAMED else []
            between = [
                (one, other)
                for one in blocks
                for other in blocks
                if one <= other and (where | where.T)[np.ix_(blocks[one], blocks[other])].any()
            ]
            found.append(Effect(mark, count, [(held[i], held[j]) for i, j in named], between))
    return found


def listed(items: Sequence[str]) -> str:
    """``a, b and c``."""
    return f"{', '.join(items[:-1])} and {items[-1]}" if len(items) > 1 else "".join(items)


def notes(scene: Scene, frame: int) -> list[Phrase]:
    """A few short lines to stand under a frame: ``✓ a–b b–c``, ``▲ in A``."""
    lines = []
    for effect in effects(scene, frame) if frame else ():
        if effect.blocks:
            texts = [f"in {a}" if a == b else f"{a}–{b}" for a, b in effect.blocks]
        elif effect.pairs and len(scene.names) == len(scene.involved):
            texts = [" ".join(f"{scene.names[i]}–{scene.names[j]}" for i, j in effect.pairs)]
        else:
            texts = [f"{effect.size:,}"]
        lines += [Phrase(f"{GLYPHS[effect.mark]} {text}", effect.mark) for text in texts]
    return lines


def story(scene: Scene, *, brief: bool = False) -> list[Phrase]:
    """What the last inversion has done, and what the next will do.

    The `brief` form names vertices by their letters, and leaves the reasons out.
    """
    return list(_Teller(scene, brief).tell()) if scene.sets else []


def gain(scene: Scene) -> str:
    """``4 arcs for 2 inversions.``"""
    if scene.step is None:
        return ""
    timeline, index = scene.state.timeline, scene.state.cursor.step
    before, after = (timeline.arcs_left[time] for time in timeline.starts[index : index + 2])
    cost = counted(len(scene.sets), "inversion")
    if after < before:
        return f"{counted(before - after, 'arc')} for {cost}."
    return f"T_L goes from {before:,} to {counted(after, 'arc')} in {cost}."


class _Teller:
    def __init__(self, scene: Scene, brief: bool) -> None:
        self._scene, self._brief = scene, brief
        long = any(len(scene.label(p)) > _LONGEST_LABEL_NAMED for p in scene.involved)
        lettered = not scene.blocks and len(scene.names) == len(scene.involved)
        self._name = scene.names.__getitem__ if lettered and (brief or long) else scene.label

    def tell(self) -> Iterator[Phrase]:
        scene, frame = self._scene, self._scene.frame
        if frame:
            yield from (Phrase("Inverting "), self._set(frame), Phrase(" has "))
            yield from self._doings(frame, done=True)
        elif scene.step and not self._brief:
            yield Phrase(scene.words.summary + " ")
        if frame < len(scene.sets):
            opening = "Next, " if frame else "First, " if len(scene.sets) > 1 else "Inverting "
            yield from (Phrase(opening), self._set(frame + 1))
            yield Phrase(" will " if scene.step else " would ")
            yield from self._doings(frame + 1, done=False)
        else:
            yield Phrase(self._conclusion())

    def _set(self, frame: int) -> Phrase:
        scene = self._scene
        name, vertices = scene.frame_title(frame), scene.sets[frame - 1]
        if self._brief and scene.blocks:
            return Phrase(name, strong=True)
        if len(vertices) > _MOST_MEMBERS_NAMED:
            return Phrase(f"{name} ({len(vertices):,} vertices)", strong=True)
        members = ", ".join(map(self._name, scene.positions(vertices)))
        return Phrase(f"{name} = {{{members}}}", strong=True)

    def _doings(self, frame: int, *, done: bool) -> Iterator[Phrase]:
        found = effects(self._scene, frame)
        clauses = [self._clause(each, done) for each in found if each.mark is not Mark.ABSENT]
        for index, clause in enumerate(
            clauses or [Phrase("changed nothing" if done else "change nothing")]
        ):
            if index:
                yield Phrase(", and " if index == len(clauses) - 1 else ", ")
            yield clause
        yield Phrase(". ")
        if done and found and found[-1].mark is Mark.ABSENT and not self._brief:
            pairs = found[-1].pairs
            none = self._named(pairs) if pairs else counted(found[-1].size, "pair")
            yield Phrase(f"There is no arc to flip at {none}. ")

    def _clause(self, effect: Effect, done: bool) -> Phrase:
        arcs = self._arcs(effect)
        if effect.mark is Mark.FIXED:
            return Phrase(
                f"{'fixed' if done else 'fix'} {arcs}", Mark.FIXED if done else Mark.FIXING
            )
        flip = "flipped" if done else "flip"
        if effect.mark is Mark.FLIPPED_BACK:
            return Phrase(f"{flip} {arcs} back", effect.mark)
        if len(self._scene.sets) > 1:
            return Phrase(f"{flip} {arcs} for now", effect.mark)
        turn = "turned" if done else "turn"
        return Phrase(f"{turn} {arcs} the wrong way", effect.mark if done else Mark.WILL_BREAK)

    def _arcs(self, effect: Effect) -> str:
        if not effect.blocks:
            return self._named(effect.pairs) if effect.pairs else counted(effect.size, "arc")
        across = listed([f"{a}–{b}" for a, b in effect.blocks if a != b])
        inside = listed([a for a, b in effect.blocks if a == b])
        arcs = "arc" if effect.size == 1 else "arcs"
        if across and inside:
            return counted(effect.size, "arc")
        if self._brief:
            return across or inside
        return f"the {effect.size:,} {across} {arcs}" if across else f"the {arcs} inside {inside}"

    def _named(self, pairs: list[tuple[int, int]]) -> str:
        return listed([f"{self._name(i)}–{self._name(j)}" for i, j in pairs])

    def _conclusion(self) -> str:
        scene, state = self._scene, self._scene.state
        said = []
        if len(scene.sets) > 1:
            said.append("An arc flipped twice is as it was.")
        if state.cursor.step + 1 < len(state.timeline.steps):
            following = state.timeline.steps[state.cursor.step + 1]
            first = "" if self._brief else f" {set_text(state.graph, following.sets[0], 4)}"
            said.append(f"Next is step {state.cursor.step + 2:,}: {rule_name(following)}{first}.")
        elif not state.is_decycled:
            said.append(f"T_L has {counted(state.timeline.arcs_left[-1], 'arc')} left.")
        return " ".join(said)


class LedgerRow(NamedTuple):
    """The arcs between two blocks, or inside one, and the sets that flip them."""

    name: str
    flipped_by: list[bool]
    verdict: Phrase


def ledger(scene: Scene) -> list[LedgerRow]:
    """A row for each pair of blocks that the step touches: first those that it reverses."""
    held = {name: scene.holds[:, block[0]] for name, block in scene.blocks.items()}
    across = {f"{a}–{b}": held[a] & held[b] for a in held for b in held if a < b}
    rows = []
    for name, flips in (across | {f"in {a}": held[a] for a in held}).items():
        so_far, is_target = int(flips[: scene.frame].sum()), flips.sum() % 2
        if not so_far:
            verdict = Phrase("not yet", Mark.FIXING if is_target else Mark.IN_ORDER)
        elif so_far % 2 == 0:
            verdict = Phrase("twice: as it was", Mark.FLIPPED_BACK)
        else:
            verdict = (
                Phrase("once: fixed", Mark.FIXED)
                if is_target
                else Phrase("once: for now", Mark.FLIPPED)
            )
        if flips.any():
            rows.append(LedgerRow(name, flips.tolist(), verdict))
    return rows
