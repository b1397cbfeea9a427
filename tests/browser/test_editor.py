"""The editor as a student uses it."""

import io
import re

import pytest
from django.contrib.sessions.models import Session
from PIL import Image
from playwright.sync_api import expect

from designer.projects import store
from engine.projects.project import Instance, Project
from tests.browser.steps import download, field, saved, sign_in, sign_in_by_form
from tests.designer.report.support import pdf_pages, squeezed
from tests.support import PASSWORD

SAVES = "**/simpan/"


@pytest.fixture
def edit(page, student, record):
    sign_in(page, student)

    def open_component(key, tab=page):
        tab.goto(f"{record.get_absolute_url()}komponen/{key}/")
        return tab

    return open_component


def inputs(record, key):
    return store.load(record)[key].inputs


def test_from_registering_to_a_pdf_that_holds_the_change(page):
    page.goto("/")
    page.get_by_role("link", name="Daftar", exact=True).click()
    page.get_by_label("Nama lengkap").fill("Mahasiswa Uji")
    page.get_by_label("Nama pengguna").fill("2024001")
    page.get_by_label("Kata sandi", exact=True).fill(PASSWORD)
    page.get_by_label("Ulangi kata sandi").fill(PASSWORD)
    page.get_by_role("button", name="Daftar").click()
    page.locator("form[action*=notch-cutter] button").click()
    page.locator(".glance a[href$='/belt/']").click()

    life = page.locator("#downstream-bearing_a b").last
    before = life.inner_text()
    page.evaluate("window.notReloaded = true")
    field(page, "driver_diameter").fill("125")
    expect(life).not_to_have_text(before)
    saved(page)
    after = life.inner_text()
    assert after.endswith("jam")
    assert page.evaluate("window.notReloaded")

    page.reload()
    expect(field(page, "driver_diameter")).to_have_value("125")
    expect(life).to_have_text(after)
    assert squeezed(after) in squeezed("".join(pdf_pages(download(page, "Unduh PDF"))))


def test_equations_are_fitted_again_when_their_font_arrives_without_an_event(open_browser, student, record):
    sign_in(page := open_browser(), student)
    page.add_init_script("document.fonts.addEventListener = () => {}")  # as in Safari before 26.2
    held = []
    page.route("**/stix-two-math.woff2", lambda route: held.append(route))
    with page.expect_request("**/stix-two-math.woff2"):
        page.goto(f"{record.get_absolute_url()}komponen/belt/")
        page.get_by_role("button", name="Buka atau tutup semua").click()
    expect(page.locator("[data-absent]")).to_have_count(0)
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    equation = page.locator(".equation:visible").first
    equation.evaluate("box => box.style.setProperty('--fit', 0.1)")
    expect(equation).to_have_css("--fit", "0.1")
    held[0].continue_()
    expect(equation).not_to_have_css("--fit", "0.1")


def test_typing_moves_neither_focus_nor_caret_nor_scroll(edit):
    page = edit("belt")
    distance = field(page, "center_distance")
    distance.fill("500 mm")
    saved(page)
    page.get_by_role("button", name="Buka atau tutup semua").click()
    expect(page.locator("[data-absent]")).to_have_count(0)
    distance.focus()
    page.locator("#steps-column").evaluate("steps => steps.scrollTop = 900")
    distance.evaluate("input => input.setSelectionRange(1, 1)")
    page.keyboard.type("x")
    expect(page.locator("#note-center_distance .error")).to_contain_text("Jarak sumbu poros rencana:")
    expect(distance).to_have_attribute("aria-invalid", "true")
    expect(distance).to_have_value("5x00 mm")
    page.keyboard.press("Backspace")
    expect(distance).to_have_attribute("aria-invalid", "false")
    expect(distance).to_be_focused()
    assert (
        distance.evaluate("input => input.selectionStart"),
        page.locator("#steps-column").evaluate("steps => steps.scrollTop"),
    ) == (1, 900)


def test_what_is_typed_before_the_scripts_arrive_is_saved(open_browser, student, record):
    sign_in(page := open_browser(), student)
    held = []
    page.route("**/js/live.js", lambda route: held.append(route))
    page.goto(f"{record.get_absolute_url()}komponen/motor/", wait_until="commit")
    field(page, "speed").fill("1234")
    while not held:
        page.wait_for_timeout(20)
    with page.expect_response(SAVES):
        held[0].continue_()
    assert inputs(record, "motor")["speed"] == "1234"


def test_a_late_reply_never_shows_over_newer_typing(edit, record):
    page, held = edit("motor"), []
    page.route(SAVES, lambda route: held.append(route), times=1)
    with page.expect_request(SAVES):
        field(page, "speed").fill("1111")
    field(page, "speed").fill("1450")
    expect(page.locator("#saved")).to_have_text("Menyimpan…")
    held[0].continue_()
    saved(page)
    expect(page.locator("#note-speed")).to_contain_text("1450")
    assert inputs(record, "motor")["speed"] == "1450"


def test_a_lost_connection_is_said_and_then_made_good(edit, record):
    page = edit("motor")
    page.context.set_offline(True)
    field(page, "speed").fill("1450")
    expect(page.locator("#trouble")).to_contain_text("terputus")
    expect(page.locator("#saved")).to_have_text("Belum tersimpan")
    page.context.set_offline(False)
    saved(page)
    assert inputs(record, "motor")["speed"] == "1450"


def test_an_expired_sign_in_is_said_and_the_text_is_saved_after_signing_in(edit, record, student):
    page = edit("motor")
    Session.objects.all().delete()
    field(page, "speed").fill("1450")
    expect(page.locator("#trouble")).to_contain_text("Masa masuk Anda habis")
    sign_in_by_form(page.context.new_page(), student)
    saved(page)
    assert inputs(record, "motor")["speed"] == "1450"


def test_the_second_of_two_tabs_has_to_choose(edit, record):
    first = edit("motor")
    second = edit("motor", first.context.new_page())
    field(first, "speed").fill("1450")
    saved(first)
    field(second, "speed").fill("960")
    expect(second.locator("#trouble")).to_contain_text("tab atau perangkat lain")
    assert inputs(record, "motor")["speed"] == "1450"
    second.get_by_role("button", name="Timpa dengan isian saya").click()
    saved(second)
    assert inputs(record, "motor")["speed"] == "960"


def test_leaving_at_once_still_saves_and_undo_takes_it_back(edit, record):
    page, original = edit("motor"), inputs(record, "motor")
    field(page, "speed").fill("1450")
    page.locator("#outline a[href$='/belt/']").click()
    page.wait_for_url("**/belt/")
    assert inputs(record, "motor")["speed"] == "1450"
    page.keyboard.press("Control+z")
    page.wait_for_url("**/motor/")
    assert inputs(record, "motor") == original


def test_rows_are_added_and_removed_and_their_links_stay_with_them(edit, record):
    page, loads = edit("shaft"), inputs(record, "shaft")["loads"]
    page.get_by_role("button", name="Tambah beban").click()
    field(page, f"loads.{len(loads)}.force").fill("7,5")
    page.locator("#field-loads [data-do=remove-row]").first.click()
    saved(page)
    expect(page.locator(f'[id="note-loads.{len(loads) - 1}.force"]')).to_contain_text("7,5")
    now = inputs(record, "shaft")["loads"]
    assert [row["force"] for row in now] == [*(row["force"] for row in loads[1:]), "7,5"]


def test_a_link_is_undone_and_chosen_again_from_those_that_fit(edit, record):
    page = edit("belt")
    page.get_by_role("button", name="Lepas tautan putaran puli penggerak").click()
    expect(field(page, "driver_speed")).to_have_value(re.compile(r"\d+ rpm"))
    page.get_by_role("button", name="Tautkan putaran puli penggerak").click()
    page.locator("#link-dialog .choice").first.click()
    expect(page.get_by_role("button", name="Ganti tautan putaran puli penggerak")).to_be_focused()
    assert inputs(record, "belt")["driver_speed"] == {"from": "motor.speed"}


def test_a_failing_check_is_mended_in_two_clicks(edit):
    page = edit("shaft")
    field(page, "diameter").fill("8")
    page.locator("#failing-strength").get_by_role("button", name="Cari perbaikan").click()
    page.get_by_role("button", name="Terapkan").first.click()
    expect(page.locator(".flash")).to_contain_text("Diterapkan")
    expect(page.locator("#failing-strength")).to_have_count(0)


def test_a_picture_is_uploaded_into_a_note(page, student):
    record = store.create(student, Project("Foto", (Instance("note", "note"),)))
    Image.new("RGB", (64, 48), "teal").save(buffer := io.BytesIO(), "PNG")
    sign_in(page, student)
    page.goto(f"{record.get_absolute_url()}komponen/note/")
    field(page, "picture").set_input_files({"name": "a.png", "mimeType": "image/png", "buffer": buffer.getvalue()})
    expect(page.locator("#worked img")).to_have_js_property("naturalWidth", 64)


def test_a_calculator_checks_a_hand_calculation_and_survives_a_reload(page):
    page.goto("/kalkulator/motor/?power=1&speed=1000&service_factor=1")
    page.get_by_role("button", name="Periksa hitungan").click()
    field(page, "claim:torque").fill("974")
    expect(page.locator(".claim .agrees")).to_be_visible()
    expect(field(page, "claim:torque")).to_be_focused()
    field(page, "speed").fill("100")
    expect(page.locator(".claim .differs")).to_be_visible()
    page.reload()
    expect(field(page, "speed")).to_have_value("100")
    expect(page.locator(".claim .differs")).to_be_visible()


def test_from_the_home_page_to_the_pdf_of_a_new_machine_in_six_interactions(page, student):
    sign_in(page, student)
    page.goto("/")
    page.get_by_role("link", name="Rancang mesin baru").click()
    page.get_by_role("link", name="Mesin pengaduk pakan").click()
    field(page, "batch_mass").fill("40 kg")
    page.get_by_role("button", name="Cari susunan").click()
    page.get_by_role("button", name="Pakai susunan ini").first.click()
    expect(page.locator(".figures")).to_contain_text("Asumsi belum dikonfirmasi")
    text = " ".join(" ".join(pdf_pages(download(page, "Unduh PDF"))).split())
    assert "BAB III" in text
    assert not re.search("tidak (aman|memenuhi)", text, re.IGNORECASE)
