"""Adding, copying, moving and removing a project's components, whether they are joined as a machine or by links."""

from dataclasses import replace

from engine.components import catalogue
from engine.editing import blanks, building, links, naming, seating
from engine.projects.drivetrain import DRIVEN, DRIVING, Drivetrain
from engine.projects.project import Instance, Project
from engine.solver.machine import calculate
from engine.worksheet.place import Role


def add(project: Project, type: str, after: str | None = None) -> tuple[Project, Instance]:
    """Add a component after another, in that one's group, or at the end.

    It joins the machine there where it has a part to play in it. Otherwise it is linked to what stands above it.
    """
    place = naming.place_of(project, after) + 1 if after else len(project.components)
    group = project.components[place - 1].group if place else ""
    if not is_linked(project, group) and (joined := _join(project, type, group, after)):
        return joined
    blank = Instance(naming.free_id(project, type), type, group=group)
    # In place first, so that its obvious sources are sought above it.
    machine = calculate(naming.put(project, place, blank))
    added = links.new_instance(machine, type, blank.id, group)
    if catalogue.get(type).role is Role.MOVER and not is_linked(project, group):
        added = blanks.new_member(project, type, group)
    added = naming.named_apart(project, added)
    return building.follow(naming.put(project, place, added), added.id, machine), added


def is_linked(project: Project, group: str) -> bool:
    """Whether a group's drive is joined by links, and has no machine."""
    train = Drivetrain(project)
    parts = [each for each in project.components if each.group == group and train.role(each.id)]
    if any(each.id in train.members for each in parts):
        return False
    turning = [each for each in parts if train.role(each.id) in (*DRIVING, Role.LOAD)]
    return len(turning) > 1 or any(train.role(x.component) for each in parts for x in each.links().values())


def _join(project: Project, type: str, group: str, after: str | None) -> tuple[Project, Instance] | None:
    train, role = Drivetrain(project), catalogue.get(type).role
    turning = [x.id for x in project.components if x.group == group and train.role(x.id) in (*DRIVING, Role.LOAD)]
    turning = [id for id in turning if id in train.members] or turning
    if not turning:
        return None
    near = train.seat[after][0] if after in train.seat else after
    if role in (Role.BEARING, Role.KEY):
        free = [each for each in seating.free_seats(train, role) if each[0] in turning]
        return building.fit(project, type, *min(free, key=lambda each: each[0] != near)) if free else None
    if role is Role.MOVER:
        roots = [id for id in turning if id not in train.driver and train.role(id) in DRIVEN]
        return building.insert(project, type, roots[0]) if roots else None
    if role not in DRIVEN:
        return None
    end = near if near in turning else list(train.walk(train.root(turning[-1])))[-1]
    if role is Role.LOAD:
        driver = train.driver.get(end) if train.role(end) is Role.LOAD else end
        return building.branch(project, type, driver) if driver else None
    if train.role(end) is Role.LOAD:
        shaft = train.driver.get(end, "")
        return building.insert(project, type, shaft if train.role(shaft) is Role.SHAFT else end)
    if len(driven := train.driven.get(end, [])) == 1:
        return building.insert(project, type, driven[0])
    return building.branch(project, type, end)


def duplicate(project: Project, id: str) -> tuple[Project, Instance]:
    """In a machine, the copy is a branch from the same driver, or takes a seat that is free."""
    original, train = project[id], Drivetrain(project)
    title = naming.free_name(project, original.name)
    copy = replace(original, id=naming.free_id(project, original.type), title=title, claims={})
    if train.role(id) is Role.SHAFT and id in train.members:
        own = [index for index, part in enumerate(original.mounts()) if part == original.driven_by]
        copy = seating.keeping(copy, own)
    if id in train.driver:
        return building.attach(project, copy, train.driver[id])
    if id in train.seat:
        free = [where for shaft, where in seating.free_seats(train, train.role(id)) if shaft == train.seat[id][0]]
        copy = replace(copy, on=f"{train.seat[id][0]}.{free[0]}" if free else "")
    copied = naming.put(project, naming.place_of(project, id) + 1, copy)
    if id in train.members:
        machine = calculate(project)
        copied = blanks.heal(
            copied, replace(machine, outcomes={**machine.outcomes, copy.id: machine[id]}), [copy.id]
        ).project
    return copied, copied[copy.id]


def move(project: Project, id: str, by: int) -> Project:
    """Swap it with its neighbour above (-1) or below (1) in its own machine; at that machine's end, nothing moves."""
    components = list(project.components)
    places = [index for index, each in enumerate(components) if each.group == project[id].group]
    here = naming.place_of(project, id)
    if 0 <= (rank := places.index(here) + by) < len(places):
        components[here], components[places[rank]] = components[places[rank]], components[here]
    return replace(project, components=tuple(components))


def remove(project: Project, id: str) -> tuple[Project, list[Instance]]:
    """The project without it, and the components that linked to it.

    A machine closes the gap. Links to any other component stay, as errors to be mended.
    """
    if id in Drivetrain(project).members or any(id in each.mounts() for each in project.components):
        rest = building.remove(project, id).components
    else:
        rest = tuple(each for each in project.components if each.id != id)
    gone = {each.id for each in project.components} - {each.id for each in rest}
    linked = {each.id for each in project.components if any(x.component in gone for x in each.links().values())}
    return replace(project, components=rest), [each for each in rest if each.id in linked]
