"""Building a machine: members are inserted, branched, replaced and removed, and all that follows reconnects.

Each operation gives the changed project, and most also the member that it added.
"""

from dataclasses import replace as changed

from engine.components import catalogue
from engine.editing import blanks, following, layout, naming, seating, twins
from engine.projects.drivetrain import DRIVEN, DRIVING, Drivetrain
from engine.projects.project import Instance, Project
from engine.solver.machine import Machine, calculate
from engine.solver.reading import field_at, is_blank
from engine.solver.schedule import supplied
from engine.worksheet.mounting import Wheels
from engine.worksheet.place import Role


class Unfit(ValueError):
    """Why a component cannot stand there, as a sentence in Indonesian."""


def roles_before(train: Drivetrain, id: str) -> tuple[Role, ...]:
    """What `insert` can put before a component."""
    if train.role(id) not in DRIVEN:
        return ()
    return (Role.STAGE, Role.SHAFT) if id in train.driver else (Role.MOVER, Role.STAGE, Role.SHAFT)


def roles_after(train: Drivetrain, id: str) -> tuple[Role, ...]:
    """What `branch` can hang on a component."""
    if train.role(id) not in DRIVING:
        return ()
    return (Role.LOAD, Role.STAGE, Role.SHAFT, *([Role.MASS] if train.role(id) is Role.SHAFT else []))


def roles_instead(train: Drivetrain, id: str) -> tuple[Role, ...]:
    """What `replace` can put in a component's place."""
    return tuple(each for each in (Role.MOVER, Role.STAGE, Role.LOAD) if each is train.role(id))


def insert(project: Project, type: str, before: str) -> tuple[Project, Instance]:
    """Put a stage or a shaft between a member and its driver, or a prime mover before a member that has none."""
    train = Drivetrain(project)
    _require(type, roles_before(train, before), f"sebelum “{train.name(before)}”")
    driver = train.driver.get(before, "")
    new = changed(_new(project, type, project[before].group), driven_by=driver)
    place = _after(project, [driver]) if driver else naming.place_of(project, before)
    built = _added(project, place, new).with_component(changed(project[before], driven_by=new.id))
    return _finished(_with_shafts(built, [new.id, before]), project, new.id)


def branch(project: Project, type: str, driver: str) -> tuple[Project, Instance]:
    """Let a member drive one more stage, shaft or load, beside whatever it drives already. A shaft may take a mass."""
    train = Drivetrain(project)
    _require(type, roles_after(train, driver), f"sesudah “{train.name(driver)}”")
    if catalogue.get(type).seconds and (first := twins.first_on(train, driver)):
        project, driver = _geared_to(project, first)
    return attach(project, _new(project, type, project[driver].group), driver)


def _geared_to(project: Project, first: str) -> tuple[Project, str]:
    """With the stage that will turn a load's second, where its distance is known; and what that second hangs on."""
    machine, shaft = calculate(project), project[first].driven_by
    if not machine[first].calculated:
        return project, shaft
    stage = _new(project, machine.train.declared(first).joined_by, project[first].group)
    built, stage = attach(project, twins.joining(stage, machine.value(f"{first}.roll_distance", "mm")), shaft)
    return built, stage.id


def attach(project: Project, new: Instance, driver: str) -> tuple[Project, Instance]:
    """As `branch`, for a component that is filled in already."""
    place = _after(project, list(Drivetrain(project).walk(driver)))
    if catalogue.get(new.type).role is Role.MASS:
        return _finished(seating.seat(naming.put(project, place, new), driver, new.id), project, new.id, driver)
    built = _added(project, place, changed(new, driven_by=driver))
    return _finished(_with_shafts(built, [new.id]), project, new.id)


def replace(project: Project, id: str, type: str) -> tuple[Project, Instance]:
    """Another kind of prime mover, stage or load in a member's place. It keeps the speed that was wanted."""
    train, old = Drivetrain(project), project[id]
    _require(type, roles_instead(train, id), f"sebagai pengganti “{old.name}”")
    new = changed(blanks.new_member(_dropped(project, {id}), type, old.group), driven_by=old.driven_by)
    new = changed(new, id=naming.free_id(project, type))
    if not is_blank(wanted := old.inputs.get(blanks.TARGET)) and blanks.TARGET in catalogue.get(type).fields:
        values = {blanks.TARGET: wanted}
        new = blanks.assuming(new, values) if blanks.TARGET in old.assumed else new.with_input(blanks.TARGET, wanted)
    built = naming.put(_dropped(project, {id}), naming.place_of(project, id), new)
    driven = train.driven.get(id, [])
    for each in driven:
        built = built.with_component(changed(built[each], driven_by=new.id))
    for shaft in (each for each in train.joined_to(id) if train.role(each) is Role.SHAFT):
        if train.role(id) is not Role.LOAD or catalogue.get(type).takes_place:
            built = seating.hand_over(built, shaft, id, new.id)
    return _finished(_with_shafts(built, [new.id, *driven]), project, new.id)


def remove(project: Project, id: str) -> Project:
    """What it drove goes to its driver. A shaft takes its keys and bearings along.

    A shaft that was there only for a removed stage goes too, unless the student has laid it out.
    """
    train = Drivetrain(project)
    built, driven = _bypassed(project, id), train.driven.get(id, [])
    if train.role(id) is Role.STAGE:
        built = _with_shafts(built, driven)
        for shaft in (each for each in train.joined_to(id) if train.role(each) is Role.SHAFT):
            built = _bypassed(built, shaft) if _is_spare(built, shaft) else built
    carriers = [each.id for each in project.components if id in each.mounts()]
    return _settled(built, project, [*(train.machine_of(id) or [id]), *carriers])


def fit(project: Project, type: str, shaft: str, where: str) -> tuple[Project, Instance]:
    """A new bearing on one of a shaft's supports, or a key under one of its parts."""
    built, new = seating.fit(project, type, shaft, where)
    built = blanks.release(built, project, [new.id])
    return built, built[new.id]


def place(project: Project, shaft: str, part: str) -> Project:
    """Give a part that has none a place on its shaft."""
    train = Drivetrain(project)
    if train.role(shaft) is not Role.SHAFT or not (part in train.joined_to(shaft) or train.role(part) is Role.MASS):
        raise Unfit("Bagian itu tidak tersambung ke poros ini.")
    return _settled(seating.seat(project, shaft, part), project, [shaft])


def lay_out(project: Project, shaft: str) -> Project:
    """A fresh layout for a shaft, whatever it had."""
    train = Drivetrain(project)
    if train.role(shaft) is not Role.SHAFT or shaft not in train.members:
        raise Unfit("Hanya poros pada sebuah mesin yang dapat ditata.")
    if not layout.can_be_laid_out(project[shaft]):
        raise Unfit("Poros dengan beban tambahan, tangga atau bantalan ketiga harus ditata sendiri.")
    for part in train.joined_to(shaft):
        if train.needs_place(part) and part not in project[shaft].mounts():
            project = project.with_component(seating.mounting(project[shaft], part))
    return layout.lay_out(calculate(project), [shaft]).project


def reconnect(project: Project, id: str, to: str) -> Project:
    """Give a member another driver, or a bearing or key another seat. With "" it stands alone."""
    train = Drivetrain(project)
    if train.role(id) in DRIVEN:
        built = _with_shafts(project.with_component(changed(project[id], driven_by=to, on="")), [id])
    else:
        built = project.with_component(changed(project[id], driven_by="", on=to))
    return _settled(built, project, [id, *train.above(id)[:1]])


def edit(project: Project, new: Instance) -> Project:
    """Store what was typed in a form, and let what was only assumed on other members follow it.

    A speed that is newly wanted frees the sizes of the stages; a load's new size lays out its untouched shaft again.
    """
    old, built = project[new.id], project.with_component(new)
    if not new.driven_by:
        return built
    train = Drivetrain(built)
    if is_blank(old.inputs.get(blanks.TARGET)) and not is_blank(new.inputs.get(blanks.TARGET)):
        for id in train.above(new.id):
            sizes = [name for name in supplied(train, id, "size") if name in built[id].assumed]
            built = built.with_component(blanks.without(built[id], sizes))
    shaft = train.driver.get(new.id, "")
    if train.role(new.id) is Role.LOAD and train.role(shaft) is Role.SHAFT and layout.is_untouched(built[shaft]):
        before, declared = dict(old.leaves()), train.declared(new.id)
        edited = (field_at(declared, path) for path, raw in new.leaves() if before.get(path) != raw)
        resized = any(getattr(each, "unit", "") in ("mm", "m", "L") for each in edited)
        if resized and (machine := calculate(built))[new.id].calculated:
            seconds = [x for x in train.walk(shaft) if twins.facing(machine, x) and layout.is_untouched(built[x])]
            return layout.lay_out(machine, list(dict.fromkeys([shaft, *seconds]))).project
    return built


def follow(project: Project, new: str, earlier: Machine | None = None) -> Project:
    """Let the loads of a machine take their forces from a component that was added beside it."""
    machine = calculate(project, earlier)
    linked = following.link(machine, [new])
    return (
        _settled(linked, project, [x.id for x in linked.components if x != project[x.id]])
        if linked != project
        else project
    )


def _require(type: str, roles: tuple[Role, ...], where: str) -> None:
    if (declared := catalogue.get(type)).role not in roles:
        raise Unfit(f"{declared.title} tidak dapat dipasang {where}.")


def _new(project: Project, type: str, group: str) -> Instance:
    new = blanks.new_member(project, type, group)
    return blanks.without(new, ["loads"]) if catalogue.get(type).role is Role.SHAFT else new


def _added(project: Project, place: int, new: Instance) -> Project:
    project = naming.put(project, place, new)
    if catalogue.get(new.type).role is Role.SHAFT:
        for support in "ab":
            if not is_blank(new.inputs.get(f"bearing_{support}")):
                project, _ = seating.fit(project, "bearing", new.id, support)
    return project


def _after(project: Project, ids: list[str]) -> int:
    """The place in the list after these, and after their keys and bearings."""
    return 1 + max(n for n, x in enumerate(project.components) if x.id in ids or x.on.partition(".")[0] in ids)


def _needs_shaft(train: Drivetrain, driver: str, id: str) -> bool:
    if train.role(driver) is Role.SHAFT or not train.needs_place(id):
        return False
    return train.role(id) is Role.LOAD or train.needs_place(driver)


def _with_shafts(project: Project, ids: list[str]) -> Project:
    """A load turns on a shaft, and so do the wheels of two stages in a row. Those of one driver share it."""
    for id in ids:
        train = Drivetrain(project)
        if (driver := train.driver.get(id)) and _needs_shaft(train, driver, id):
            shaft = next((each for each in train.driven[driver] if train.role(each) is Role.SHAFT), None)
            if shaft is None or not train.needs_place(driver):
                new = changed(_new(project, "shaft", project[id].group), driven_by=driver)
                project, shaft = _added(project, _after(project, [driver]), new), new.id
            project = project.with_component(changed(project[id], driven_by=shaft))
    return project


def _dropped(project: Project, ids: set[str]) -> Project:
    kept = (each for each in project.components if each.id not in ids and each.on.partition(".")[0] not in ids)
    return changed(project, components=tuple(kept))


def _bypassed(project: Project, id: str) -> Project:
    driver = Drivetrain(project).driver.get(id, "")
    rest = _dropped(project, {id}).components
    return changed(project, components=tuple(changed(x, driven_by=driver) if x.driven_by == id else x for x in rest))


def _is_spare(project: Project, shaft: str) -> bool:
    train = Drivetrain(project)
    driver, driven = train.driver.get(shaft), train.driven.get(shaft, [])
    if not (driver and driven and layout.is_untouched(project[shaft])) or train.masses_on(shaft):
        return False
    return not any(_needs_shaft(train, driver, each) for each in driven)


def _finished(built: Project, before: Project, id: str, *others: str) -> tuple[Project, Instance]:
    built = _settled(built, before, [id, *others])
    return built, built[id]


def _settled(built: Project, before: Project, touched: list[str]) -> Project:
    """Mend the machines of the touched components: seats, links, blanks and layouts."""
    built = _unlinked(seating.reseat(built, before), before)
    train = Drivetrain(built)
    touched = [id for id in touched if train.role(id)]
    ids = list(dict.fromkeys(each for id in touched for each in train.machine_of(id) or [id]))
    shafts = [id for id in ids if train.role(id) is Role.SHAFT and id in train.members]
    earlier = calculate(before)
    built = blanks.release(built, before, [id for id in ids if id in train.members])
    machine = blanks.heal(built, earlier, [id for id in ids if id not in shafts])
    if (linked := following.link(machine, [id for id in ids if id not in earlier.outcomes])) != machine.project:
        machine = calculate(linked, machine)
    machine = layout.settle(_unhoused(machine, earlier), shafts)
    if roots := [id for id in shafts if id in train.roots]:
        machine = blanks.heal(machine.project, earlier, [*roots, *ids])
    return _suited(machine, [id for id in train.seat if id not in earlier.outcomes])


def _unhoused(machine: Machine, earlier: Machine) -> Machine:
    """A new second roll stands too close to the first for pillow blocks."""
    project, train = machine.project, machine.train
    for id in train.turning:
        if id not in earlier.outcomes and (first := train.first_of(id)):
            for shaft in (train.driver[first], train.driver[id]):
                project = seating.with_bearings(project, train, shaft, seating.BALL)
    return machine if project is machine.project else calculate(project, machine)


def _suited(machine: Machine, new: list[str]) -> Project:
    """A wheel that is cut on its shaft has no key, and pillow blocks that cannot serve give way to other bearings."""
    project, train = seating.with_fit_bearings(machine), machine.train
    for id in new:
        shaft, part = train.seat[id]
        if part in machine.outcomes and isinstance(wheels := machine[part].sheet.shape, Wheels):
            wheel = wheels.driven if train.driver.get(shaft) == part else wheels.driver
            project = project if wheel.root else _dropped(project, {id})
    return project


def _unlinked(built: Project, before: Project) -> Project:
    """A link to what was removed becomes its last value, assumed, assumed."""
    gone = {each.id for each in before.components} - {each.id for each in built.components}
    broken = [(x.id, path) for x in built.components for path, link in x.links().items() if link.component in gone]
    earlier = calculate(before).outcomes if broken else {}
    for id, path in broken:
        value = blanks.as_typed(earlier.get(id), path)
        built = built.with_component(
            blanks.assuming(built[id], {path: value}) if value else built[id].with_input(path, "")
        )
    return built
