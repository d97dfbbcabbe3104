"""The order that links put tasks in. Every link counts, whatever its type; one to a missing task is passed over."""

from core.model.plan import Plan


def link_order(plan: Plan) -> list[str]:
    """Task ids, each after all that it is linked from. Tasks in a loop or behind one are left out."""
    waiting = {task.id: 0 for task in plan.tasks}
    followers: dict[str, list[str]] = {task: [] for task in waiting}
    for link in plan.links:
        if link.source in waiting and link.target in waiting:
            followers[link.source].append(link.target)
            waiting[link.target] += 1
    order = [task for task, count in waiting.items() if not count]
    for task in order:
        for follower in followers[task]:
            waiting[follower] -= 1
            if not waiting[follower]:
                order.append(follower)
    return order


def loops(plan: Plan, order: list[str]) -> list[list[int]]:
    """Loops that share no task, each as the indices of its links in order; at least one if there is any."""
    stuck = {task.id for task in plan.tasks}.difference(order)
    way_in = {link.target: i for i, link in enumerate(plan.links) if link.source in stuck and link.target in stuck}
    found, seen = [], set()
    for task in way_in:
        # Every stuck task waits for a stuck task, so walking backwards must come round.
        trail: dict[str, int] = {}
        while task not in seen:
            seen.add(task)
            trail[task] = way_in[task]
            task = plan.links[way_in[task]].source
        if task in trail:
            loop = list(trail.values())[list(trail).index(task) :][::-1]
            first = loop.index(min(loop))
            found.append(loop[first:] + loop[:first])
    return found
