"""The main pages pass axe-core, fit a phone, and need nothing from another host."""

from tests.browser.audit import violations
from tests.browser.steps import sign_in

PUBLIC = [
    "/",
    "/akun/masuk/",
    "/akun/daftar/",
    "/mulai/",
    "/mulai/?search=1",
    "/mulai/feed_mixer/?search=1",
    "/kalkulator/v_belt/?driver_diameter=50&driver_speed=9000",
    "/contoh/notch-cutter/",
    "/contoh/notch-cutter/komponen/key/",
    "/contoh/tile-line/komponen/feeder_drum/",  # its outline has headings
    "/contoh/notch-cutter/gambar-kerja/?bagian=shaft",
    "/tabel/",
    "/panduan/",
    "/tabel/materials/",
]
IN_A_PROJECT = ["", "komponen/shaft/", "katalog/", "grafik/", "laporan/"]


def test_main_pages(open_browser, faults_at, address, student, record):
    page, asked, faults = open_browser(), [], []
    page.on("request", lambda request: asked.append(request.url))

    for url in PUBLIC:
        faults += faults_at(page, url)
    sign_in(page, student)
    for url in ["/proyek/", "/kelas/", *(record.get_absolute_url() + each for each in IN_A_PROJECT)]:
        faults += faults_at(page, url)
    assert faults == []
    assert [url for url in asked if not url.startswith(address)] == []


def test_the_audit_sees_a_fault(open_browser):
    page = open_browser()
    sound = '<html lang="id"><title>Uji</title>' + "<div><p>Hitam</p></div>" * 9
    page.set_content(sound)
    assert violations(page) == []
    page.set_content(f'{sound}<button></button><div style="background: #222"><p>Hitam</p></div>')
    assert {rule for rule, _ in violations(page)} == {"button-name", "color-contrast"}


def test_the_reports_preview_does_not_stop_the_pages_scripts(page, student, record):
    """Its worked lines have the class of the editor's folds. Escape works only if main.js ran."""
    sign_in(page, student)
    page.goto(record.get_absolute_url() + "laporan/")
    page.locator("div.working").first.wait_for()
    page.locator(".site .menu summary").click()
    page.keyboard.press("Escape")
    assert page.locator(".menu[open]").count() == 0
