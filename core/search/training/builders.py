"""A builder for each path, and the choice between them."""

from itertools import accumulate

import numpy as np

from core.engine.general.decoder import general_decoder, read_board
from core.engine.general.genes import QUICK, SPLIT, THRIFTY
from core.engine.jit import Array
from core.engine.tariff import Tariff
from core.engine.timeline import Timeline
from core.engine.timetable import Slot, Timetable, to_schedule
from core.methods.limits import Rule, rules_used
from core.model.assignment import cheapest_assignment
from core.model.programme import model_plan
from core.model.schedule import BuildSchedule
from core.search.first import first_timetable
from core.search.options import Options
from core.search.training.builder import Builder
from core.search.training.general import PRICES, Kit, Steered, improve_steered
from core.search.training.plain import BLANK, Plain, improve_plain
from core.search.training.site import WORKING, Stakes
from core.search.training.workforce import Workforce

# The rules that the plain path keeps.
PLAIN_RULES = frozenset({Rule.CREWS, Rule.SEVERAL_SKILLS, Rule.LEVELS, Rule.PACES, Rule.UNATTENDED, Rule.DEADLINE})
# A small team may take this many times as long as everyone together would.
SLOWEST_TEAM = 8
# A small team looks longer for its times than the engine reckons with.
SLOWER_STEERED = 3
# Practice counts as training if it is worth this share of the most valuable.
KEEN_SHARE = 0.15
# At this price, someone on duty is dearer than calling in a trainee.
OTHERS_PRICE = 18


class Builders(dict[str, Builder]):
    """By model, each made when it is first asked for."""

    def __init__(self, workforce: Workforce) -> None:
        super().__init__()
        self._workforce = workforce

    def __missing__(self, model: str) -> Builder:
        used = rules_used(model_plan(self._workforce.plan, model), Options())
        path = PlainBuilder if PLAIN_RULES.issuperset(used) else GeneralBuilder
        return self.setdefault(model, path(self._workforce, model))

    def loaded(self) -> list[Builder]:
        """By build, with their kernels ready."""
        builders = [self[build.model] for build in self._workforce.builds]
        for builder in self.values():
            builder.load()
        return builders


class PlainBuilder(Builder):
    def __init__(self, workforce: Workforce, model: str) -> None:
        super().__init__(workforce, model)
        jobs, plan = self.instance.jobs, self.instance.plan
        self._places = [[role for role, count in job.needs for _ in range(count)] for job in jobs]
        self.engine = Plain(
            np.array([job.duration for job in jobs], float),
            np.array([0, *accumulate(map(len, self._places))], np.uint32),
            np.array([role for roles in self._places for role in roles], np.uint32),
            plan.step,
            plan.crew_pace == "slowest",
            np.zeros(len(jobs), np.int64),
            *(np.zeros(len(plan.people) + 1, np.int64) for _ in range(3)),
        )
        self.kernel, self.effort = improve_plain, 0.2 + 0.001 * len(self.engine.roles) * (12 + len(plan.people) / 4)

    def _prepare(self, paces: Array, limit: int) -> float:
        return float(limit * self.instance.step)

    def _first_choices(self, paces: Array) -> list[Array]:
        """Filling places one by one can use up the only person for a later one; matched crews cannot."""
        costs = np.where(paces > 0, -paces, np.inf).tolist()
        crews = {roles: cheapest_assignment([costs[role] for role in roles]) for roles in set(map(tuple, self._places))}
        matched = [BLANK if person is None else person for roles in self._places for person in crews[tuple(roles)]]
        return [np.full(len(matched), BLANK), np.array(matched, np.int64)]

    def _last_placed(self, draft: Array) -> BuildSchedule:
        people = iter(draft[self.site.choices_at :].tolist())
        starts, ends = self.site.starts.tolist(), self.engine.ends.tolist()
        slots = [
            Slot(task, starts[task], ends[task], tuple((next(people), role) for role in roles))
            for task, roles in enumerate(self._places)
        ]
        return BuildSchedule(pieces=to_schedule(Timeline(self.instance, 1), Timetable(slots, [])).pieces)


class GeneralBuilder(Builder):
    def __init__(self, workforce: Workforce, model: str) -> None:
        super().__init__(workforce, model)
        instance, plan = self.instance, self.instance.plan
        limit = max(build.limit for build in workforce.builds if build.model == model) // plan.step
        least = first_timetable(instance)[0].horizon
        self._timeline = timeline = Timeline(instance, max(least, min(2 * limit, SLOWEST_TEAM * least)))
        tariff = Tariff(timeline, "cost")
        decoder = general_decoder(timeline, tariff)
        board, outcome = decoder.engine.forward, decoder.engine.outcome
        kit = Kit(board.tasks, bool(plan.shifts), bool(tariff.wages.any()), tariff.by_shift)
        self.engine = Steered(board, outcome, 0 * outcome.roster, instance.deadline, float(tariff.fixed_pay), kit)
        self.kernel, self.effort = improve_steered, SLOWER_STEERED * decoder.effort

    def _grain(self) -> int:
        return 1

    def _prepare(self, paces: Array, limit: int) -> float:
        board, instance = self.engine.board, self.instance
        board.crews.paces[:] = paces
        ranked = [sorted(filter(None, row), reverse=True) for row in paces.tolist()]
        crews = ([pace for role, count in job.needs for pace in ranked[role][:count]] for job in instance.jobs)
        board.tasks["fastest"] = [instance.crew_pace(crew) for crew in crews]
        return float(board.clock.worked[min(max(limit, 0), board.clock.horizon)])

    def _first_choices(self, paces: Array) -> list[Array]:
        prices = (PRICES - 1) * (1 - paces.max(axis=0, initial=0).clip(max=1)) / 2
        rest = np.concatenate([prices, np.zeros(paces.size)]).astype(np.int64)
        return [np.concatenate([np.full(len(self.site.starts), gene), rest]) for gene in (THRIFTY, QUICK | SPLIT)]

    def _for_trainees(self, draft: Array, stakes: Stakes) -> list[Array]:
        """They become the first choice; and in the second variant they keep to the skills that they are learning."""
        gains = -stakes.worth.min(axis=1)[self.site.holdings] * (stakes.paces > 0)
        best = gains.max(axis=0, initial=0)
        trainees = (best > stakes.fees) & (best > KEEN_SHARE * best.max(initial=0))
        if not trainees.any():
            return []
        first = draft.copy()
        people, prices_at = len(trainees), self.site.choices_at + len(self.site.starts)
        prices = first[prices_at : prices_at + people]
        rise = max(0, OTHERS_PRICE - prices[~trainees].min(initial=PRICES))
        prices[:] = np.where(
            trainees, (1 - best / best.max()) * OTHERS_PRICE / 2, np.minimum(prices + rise, PRICES - 1)
        )
        first[:people][trainees] = WORKING
        second = first.copy()
        first[prices_at + people :].reshape(gains.shape)[:, trainees] = 0
        second[prices_at + people :].reshape(gains.shape)[:, trainees] = (gains < KEEN_SHARE * best)[:, trainees]
        return [first, second]

    def _last_placed(self, draft: Array) -> BuildSchedule:
        schedule = to_schedule(self._timeline, read_board(self.engine.board))
        return BuildSchedule(pieces=schedule.pieces, roster=schedule.roster)
