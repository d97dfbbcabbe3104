"""Float and the deciding chain, in words."""

from core.analysis.chain import Step
from core.analysis.why.wording import Name, Phrase, Wording, filled
from core.analysis.workings import Workings
from core.model.language import tr
from core.model.problem import Ref
from core.model.words import duration_text


def float_phrase(workings: Workings, task: str) -> Phrase:
    bookings = workings.bookings
    pin = bookings.layout.tasks[task].pin
    if bookings.is_history(task) or (pin and pin.start):
        return []
    if not (slack := workings.float_of(task)):
        return [tr("No float with these crews, shifts and order of work.")]
    latest = Wording(bookings, task).when(workings.latest[task][0].start)
    return [
        tr(
            "Float {slack}: it can start as late as {latest} without moving the finish.",
            slack=duration_text(slack),
            latest=latest,
        )
    ]


def place_in_chain(workings: Workings, task: str) -> Phrase:
    chain, words = workings.chain, Wording(workings.bookings, task)
    place = next((place for place, step in enumerate(chain) if step.task == task), None)
    if place is None:
        return []
    whole: Phrase = [tr("It is on the chain that decides the finish")]
    for clause, other in ((tr("{sentence}, after {task}"), place - 1), (tr("{sentence}, before {task}"), place + 1)):
        if 0 <= other < len(chain):
            whole = filled(clause, sentence=whole, task=words.name("task", chain[other].task))
    return filled(tr("{sentence}."), sentence=whole)


def step_phrases(workings: Workings, step: Step) -> tuple[Phrase, Phrase]:
    """The task, and what ties it to the one before."""
    task = workings.bookings.layout.tasks[step.task]
    tie: Phrase = []
    if step.through and step.through.kind != "link":
        tie = filled(tr("also needs {name}"), name=Wording(workings.bookings, task.id).name(*step.through))
    if step.waits:
        tie += [tr(", ", "between clauses")] * bool(tie)
        tie.append(tr("after a wait of {duration}", duration=duration_text(step.waits)))
    return [Name(task.label, Ref("task", task.id))], tie
