"""The paper's two strings for one plan: making, changing and judging particles, and reading one as a schedule."""

import numpy as np

from core.engine.chance import seeded
from core.engine.instance import Instance
from core.engine.pools import Booking, name_people, pools_of
from core.engine.timeline import Timeline
from core.engine.timetable import to_schedule
from core.methods.nsga.ranking import Candidate
from core.methods.swarm.decoder import NONE, decode, new_board
from core.methods.swarm.operators import Tools, cross_particles, draw_particle, mutate
from core.methods.swarm.parts import Particle, lists_of_parts, work_of
from core.methods.swarm.priorities import base_priorities, part_priorities
from core.model.schedule import Schedule


class TwoStrings:
    def __init__(self, instance: Instance, horizon: int, seed: int) -> None:
        self.timeline = Timeline(instance, horizon)
        self.pools = pools_of(self.timeline)
        self.work = work_of(self.timeline, self.pools)
        self.rng = np.random.default_rng(seeded(seed, 0))
        self.length = len(self.work.parts)
        lists, self._legal = lists_of_parts(instance, self.work.tasks)
        self._tools = Tools(lists, seeded(seed, 1), np.zeros(self.length, np.int32), np.zeros_like(self.work.capacity))
        self._board = new_board(self.work)
        self._base = base_priorities(instance)

    def fresh(self) -> Particle:
        priorities = part_priorities(self._base, self.work.parts["task"], 1 - self.rng.random(self.length))
        self._tools.ranks[np.argsort(-priorities, kind="stable")] = np.arange(self.length)
        particle = Particle(self._legal.copy(), self.work.usual.copy(), np.zeros(self.length, np.int64))
        draw_particle(self.work, self._tools, particle)
        return particle

    def crossed(self, mother: Particle, father: Particle, share: float | None = None) -> tuple[Particle, Particle]:
        """The lists are cut at that share of their length, or anywhere."""
        cut = int(self.length * (self.rng.random() if share is None else share))
        children = mother.copy(), father.copy()
        cross_particles(self.work, self._tools, mother, father, cut, *children)
        return children

    def mutated(self, particle: Particle) -> Particle:
        mutant = particle.copy()
        mutate(self.work, self._tools, mutant)
        return mutant

    def judged(self, particle: Particle) -> Candidate[Particle]:
        """The point is the finish in steps and the labour in minutes."""
        late, finish, labour = decode(self.work, self._board, particle)
        return Candidate(particle, (finish, labour), late)

    def schedule_of(self, particle: Particle) -> Schedule:
        """Safe on any thread. Parts that follow at once with the same grades are one piece."""
        work, board = self.work, new_board(self.work)
        decode(work, board, particle)
        places = list(zip(particle.grades.tolist(), work.roles.tolist(), strict=True))
        sizes = work.tasks["crew"].tolist()
        bookings: list[Booking] = []
        for (task, first), start, end in zip(
            work.parts.tolist(), board.starts.tolist(), board.ends.tolist(), strict=True
        ):
            if start == NONE:
                continue
            crew = tuple(places[first : first + sizes[task]])
            last = bookings[-1] if bookings else None
            if last and (last.task, last.end, sorted(last.crew)) == (task, start, sorted(crew)):
                bookings[-1] = last._replace(end=end)
            else:
                bookings.append(Booking(task, start, end, crew))
        return to_schedule(self.timeline, name_people(self.timeline, self.pools, bookings))
