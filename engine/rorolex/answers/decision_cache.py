"""Remembers each result under the tests that were evaluated to reach it, so that it serves every ship that is alike.

The tests for one question form a tree, because each test is chosen by the results of those before it. A result holds
formulas and not numbers, so a ship's own figures are no part of the key.
"""

import threading
from collections.abc import Callable, Hashable
from dataclasses import field
from typing import TypeVar, TypeVarTuple, cast

from rorolex.common.derived import kept
from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.model import KnowledgeBase
from rorolex.evaluation.run import Observations
from rorolex.evaluation.world import Probe, World

T = TypeVar("T")
Given = TypeVarTuple("Given")
MAX_RESULTS = 8000


@dataclass(slots=True)
class _Fork:
    probe: Probe
    branches: dict[Hashable, object] = field(default_factory=dict)


class DecisionCache:
    def __init__(self) -> None:
        self.size = 0
        self._trees: dict[Hashable, object] = {}
        self._storing = threading.Lock()

    def result(
        self, question: Hashable, world: World, work_out: Callable[[Observations, *Given], T], *given: *Given
    ) -> T:
        """`work_out` may depend on the question, and on the world only through what it observes."""
        node, probed = self._trees.get(question), world.probed
        while type(node) is _Fork:
            probe = node.probe
            if probe not in probed:
                probed[probe] = probe.ask(world, *probe.arguments)
            node = node.branches.get(probed[probe])
        if node is not None:
            return cast(T, node)
        observations = Observations(world)
        result = work_out(observations, *given)
        with self._storing:
            self._store(question, observations, result)
        return result

    def _store(self, key: Hashable, observations: Observations, result: object) -> None:
        if self.size >= MAX_RESULTS:
            self._trees, self.size = {}, 0
        branches = self._trees
        for test, observed in observations.results.items():
            fork = branches.get(key) or branches.setdefault(key, _Fork(Probe(*test)))
            is_same_test = isinstance(fork, _Fork) and (fork.probe.ask, fork.probe.arguments) == test
            assert isinstance(fork, _Fork) and is_same_test, "the evaluation used something it did not observe"
            branches, key = fork.branches, observed
        branches[key] = result
        self.size += 1


@kept
def cache_of(law: KnowledgeBase) -> DecisionCache:
    return DecisionCache()
