"""From a plain programme to the decoder's tables."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from core.engine.instance import Instance
from core.engine.jit import table
from core.methods.teaching.desk import BUILD, NEED, PEOPLE, TASK, Desk, Tables
from core.search.training.workforce import Workforce


class Layout:
    """Every model's tasks in one table, with each model's columns of the keys and each build's share of the results."""

    def __init__(self, workforce: Workforce, instances: Sequence[Instance]) -> None:
        """`instances` go by build."""
        self._holders: list[int] = []
        self._skills: dict[str, tuple[int, int]] = {}
        for skill in workforce.plan.skills:
            own = [holding for holding, held in enumerate(workforce.skills) if held == skill.id]
            self._skills[skill.id] = len(self._holders), len(self._holders) + len(own)
            self._holders += own
        self._tasks: list[tuple[int, ...]] = []
        self._needs: list[tuple[int, ...]] = []
        self._followers: list[int] = []
        builds: list[tuple[float, ...]] = []
        spans: dict[str, tuple[int, int, int]] = {}
        columns = crews = 0
        for build, instance in zip(workforce.builds, instances, strict=True):
            if build.model not in spans:
                spans[build.model] = *self._add(instance), columns
                columns += max(len(instance.jobs), sum(len(job.needs) for job in instance.jobs))
            limit = min(build.limit // instance.step, instance.deadline)
            builds.append((*spans[build.model], crews, limit, 0, 0.0))
            crews += sum(job.crew_size for job in instance.jobs)
        self.shape = PEOPLE + max((need[3] for need in self._needs), default=1), columns
        self.tables = self._tables(workforce, builds)
        holdings, people = len(workforce.owners), len(workforce.plan.people)
        self.desk = Desk(
            np.zeros(len(self._tasks), np.int64),
            np.zeros(crews, np.int64),
            np.zeros((len(builds), holdings)),
            np.zeros(self.shape, np.int16),
            *(np.zeros(holdings, kind) for kind in (float, float, np.int64, float, float)),
            *(np.zeros(people + 1, np.int64) for _ in range(3)),
            *(np.zeros(len(self._tasks) + len(self._needs), np.int64) for _ in range(3)),
        )

    def _add(self, instance: Instance) -> tuple[int, int]:
        """A task's needs are listed in the order of the plan's skills, and its places in the engine's order."""
        first, place = len(self._tasks), 0
        for job, arcs_into, arcs_out in zip(instance.jobs, instance.arcs_into, instance.arcs_out, strict=True):
            places = accumulate((count for _, count in job.needs), initial=place)
            needs = sorted(
                (*self._skills[instance.roles[role].skill], instance.roles[role].level, count, at)
                for (role, count), at in zip(job.needs, places, strict=False)
            )
            ranges = len(self._needs), len(self._needs) + len(needs)
            links = len(self._followers), len(self._followers) + len(arcs_out)
            self._tasks.append((*ranges, *links, len(arcs_into), place, job.crew_size, job.duration))
            self._needs += needs
            self._followers += [arc.target for arc in arcs_out]
            place += job.crew_size
        return first, len(self._tasks)

    def _tables(self, workforce: Workforce, builds: list[tuple[float, ...]]) -> Tables:
        plan = workforce.plan

        def asked(target: dict[str, int], skill: str) -> float:
            return float(workforce.thresholds[workforce.levels >= target.get(skill, 0)].min(initial=2))

        return Tables(
            table(builds, BUILD),
            table(self._tasks, TASK),
            table(self._needs, NEED),
            np.array(self._followers, np.uint32),
            np.array(self._holders, np.uint32),
            workforce.owners.astype(np.uint32),
            workforce.first_efficiency,
            workforce.first_experience,
            workforce.learning,
            workforce.thresholds,
            workforce.levels,
            workforce.fees,
            np.array([[asked(target, skill) for skill in workforce.skills] for target in ({}, *workforce.targets)]),
            np.array([person.rate / 60 for person in plan.people], float),
            plan.step,
            plan.crew_pace == "slowest",
        )
