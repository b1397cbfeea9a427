"""Building a machine, with the interactions counted: each click and each value typed is one."""

import pytest
from playwright.sync_api import expect

from designer.models import ProjectRecord
from designer.projects import store
from engine.editing import arranging
from engine.projects.project import Project
from engine.solver.machine import calculate
from tests.browser.conftest import PHONE
from tests.browser.steps import field, saved, sign_in


class Student:
    def __init__(self, page):
        self.page, self.count, self.typed = page, 0, []

    def click(self, role, name):
        self.count += 1
        self.page.get_by_role(role, name=name).first.click()

    def add(self, title):
        self.click("link", "Tambah komponen")
        self.click("button", title)

    def type(self, path, text):
        self.count += 1
        self.typed.append(text)
        field(self.page, path).fill(text)
        saved(self.page)


def machine():
    return calculate(store.load(ProjectRecord.objects.get()))


def test_a_chopper_is_built_in_fifteen_steps_and_cannot_be_made_inconsistent(page, student):
    sign_in(page, student)
    page.goto("/proyek/")
    user = Student(page)
    user.click("button", "Proyek kosong")
    user.add("Motor listrik")
    user.add("Transmisi sabuk-V")
    user.type("driver_diameter", '3"')
    user.type("driven_diameter", '6"')
    user.add("Beban pemotongan")
    user.type("target_speed", "700")
    user.type("area", "150")
    user.type("radius", "120")
    assert user.count <= 15
    assert len(set(user.typed)) == len(user.typed)
    chopper = machine()
    assert sorted(each.instance.type for each in chopper) == sorted(
        ["motor", "v_belt", "shaft", "key", "bearing", "bearing", "cutting_load"]
    )
    assert {each.status for each in chopper} == {"ok"}
    assert chopper.value("shaft.speed", "rpm") == pytest.approx(1400 * 3 / 6)

    page.locator("#outline").get_by_role("link", name="Transmisi sabuk-V").click()
    user.type("driven_diameter", '4"')
    expect(page.locator("#downstream-cutting_load .mark")).to_have_attribute("aria-label", "Tidak memenuhi")
    page.get_by_role("link", name="Susunan mesin").click()
    expect(page.locator("#member-cutting_load")).to_contain_text("1050 rpm")
    expect(page.locator("#member-cutting_load")).to_contain_text("Tidak memenuhi")
    page.locator("#history button").first.click()
    page.get_by_role("link", name="Susunan mesin").click()

    user.count = 0
    user.click("link", "Sisipkan sebelum Poros")
    user.click("button", "Reduktor (gearbox)")
    user.type("ratio", "1:10")
    assert user.count <= 3
    assert machine().value("shaft.speed", "rpm") == pytest.approx(70)
    assert machine()["cutting_load"].status == "fails"

    page.get_by_role("link", name="Susunan mesin").click()
    page.get_by_label("Ubah Reduktor (gearbox)").click()
    page.get_by_role("button", name="Hapus Reduktor (gearbox)").click()
    expect(page.locator(".figures")).to_contain_text("7 dari 7")
    assert machine().value("shaft.speed", "rpm") == pytest.approx(700)


@pytest.fixture
def built(student):
    project = Project("Pencacah")
    for type in ("motor", "v_belt", "cutting_load"):
        project, _ = arranging.add(project, type)
    return store.create(student, project).get_absolute_url()


def test_a_part_is_dragged_nudged_and_typed_into_place(page, student, built):
    sign_in(page, student)
    page.goto(f"{built}komponen/shaft/")
    knives, position = page.get_by_role("slider", name="Letak beban pemotongan"), field(page, "mounts.1.position")
    start, bearing = int(position.input_value()), field(page, "bearing_b").input_value()
    knives.press("Shift+ArrowRight")
    saved(page)
    knives.press("ArrowLeft")
    saved(page)
    assert machine().project["shaft"].inputs["mounts"][1]["position"] == str(start + 9)
    expect(knives).to_be_focused()

    knives.locator(".grip").drag_to(page.get_by_role("slider", name="Letak bantalan B").locator(".grip"), force=True)
    expect(position).to_have_value(bearing)
    expect(page.locator("#failing-spacing")).to_be_visible()
    knives.press("Enter")
    expect(position).to_be_focused()
    position.fill("9000")
    expect(page.locator("#verdict")).to_contain_text("Isian salah")
    expect(knives).to_have_attribute("aria-valuenow", "9000")
    page.get_by_role("button", name="Tata ulang").click()
    expect(position).to_have_value(str(start))


def test_the_picker_finds_a_type_by_another_name(page, student, built):
    sign_in(page, student)
    page.goto(f"{built}katalog/")
    page.get_by_label("Cari komponen").fill("per keong")
    expect(page.locator(".tile:visible")).to_have_count(1)
    page.get_by_label("Cari komponen").press("Enter")
    page.wait_for_url("**/komponen/spring/")


def test_the_machines_pages_suit_a_phone(page, student, built, faults_at):
    sign_in(page, student)
    paths = ("", "komponen/shaft/", "komponen/shaft/sisipkan/")
    assert [fault for path in paths for fault in faults_at(page, built + path, [PHONE])] == []
