"""A lecturer and a student, each in a browser, from opening a class to approval."""

from playwright.sync_api import expect

from designer.classroom import demo
from designer.models import User
from designer.projects import store
from tests.browser.steps import download, field, saved, sign_in, sign_in_by_form
from tests.designer.report.support import pdf_pages


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).click()


def follow(scope, name):
    scope.get_by_role("link", name=name).first.click()


def pdf_text(content):
    return " ".join(" ".join(pdf_pages(content)).split())


def test_from_joining_to_approval(page, open_browser, make_user, student, record):
    sound = store.load(record)
    store.save(record, sound, sound.with_input("shaft", "diameter", "12"), "ubah")
    teacher, learner = page, open_browser()

    sign_in_by_form(teacher, make_user("dosen", is_lecturer=True))
    teacher.get_by_label("Nama kelas").fill("Tugas Akhir 3A")
    press(teacher, "Buka kelas")
    code = teacher.locator("#code").inner_text()

    sign_in_by_form(learner, student)
    follow(learner, "Kelas")
    learner.get_by_label("Kode kelas").fill(code)
    press(learner, "Gabung")
    learner.get_by_label("Proyek untuk kelas").select_option(label=record.title)
    press(learner, "Lampirkan proyek")
    learner.get_by_label("Catatan untuk dosen").fill("Mohon ditinjau.")
    press(learner, "Ajukan")
    expect(learner.get_by_role("heading", level=1)).to_contain_text("Menunggu tinjauan")

    # The lecturer is led to the failing check, tries a figure of their own, and comments there.
    teacher.reload()
    expect(teacher.locator(".roster")).to_contain_text("Kekuatan poros: tidak aman")
    follow(teacher, record.title)
    teacher.locator("#findings li", has_text="Kekuatan poros").get_by_role("link").click()
    check = teacher.locator("#check-strength")
    expect(check).to_be_in_viewport()
    check.get_by_text("Komentari").click()
    expect(check.get_by_role("textbox", name="Komentar")).to_be_focused()
    teacher.keyboard.type("Poros terlalu kecil.")
    press(teacher, "Periksa hitungan")
    teacher.locator("#step-min_diameter input[form]").fill("1,563")
    expect(teacher.locator("#step-min_diameter")).to_contain_text("letak koma")
    press(check, "Kirim komentar")
    expect(check.locator(".thread")).to_contain_text("Poros terlalu kecil.")
    follow(teacher.locator(".outline"), "Pasak")
    press(teacher, "Periksa hitungan")
    teacher.locator(".claim input").first.fill("987654")
    expect(teacher.locator(".claim").first).to_contain_text("Selisih pertama ada pada Poros")
    follow(teacher, "Beri keputusan")
    teacher.get_by_label("Catatan untuk mahasiswa").fill("Perbesar poros.")
    press(teacher, "Minta revisi")
    expect(teacher.locator(".roster")).to_contain_text("Perlu revisi")

    # The comment stays at its step, with a half-typed answer, while the steps come and go.
    learner.goto(f"{record.get_absolute_url()}komponen/shaft/")
    thread = learner.locator("#check-strength .thread")
    expect(thread).to_contain_text("Baru")
    thread.get_by_label("Balasan").fill("Sudah 25 mm.")
    field(learner, "diameter").fill("x")
    expect(learner.locator("#unattached .thread")).to_be_visible()
    field(learner, "diameter").fill("25")
    expect(learner.locator("#check-strength .badge")).to_have_text("Aman")
    saved(learner)
    press(thread, "Tandai selesai")
    expect(thread).to_contain_text("Selesai")
    expect(thread).to_contain_text("Sudah 25 mm.")
    follow(learner, "Asistensi")
    expect(learner.locator(".timeline")).to_contain_text("Perbesar poros.")
    press(learner, "Ajukan")
    expect(learner.locator(".revisions")).to_contain_text("Revisi 2")

    teacher.reload()
    expect(teacher.locator(".roster")).to_contain_text("3 baru")
    follow(teacher, record.title)
    expect(teacher.locator("#changes").get_by_role("row", name="Diameter poros 12 mm 25 mm").first).to_be_visible()
    expect(teacher.locator("#comments")).to_contain_text("Sudah 25 mm.")
    press(teacher, "Setujui (ACC)")
    expect(teacher.locator(".roster")).to_contain_text("Disetujui (ACC)")

    learner.reload()
    expect(learner.get_by_role("heading", level=1)).to_contain_text("Disetujui (ACC)")
    assert "Disetujui (ACC)" in pdf_text(download(learner, "Lembar asistensi"))
    assert "masih harus diperbaiki" in pdf_text(download(learner, "PDF revisi 1"))


def test_the_pages_pass_axe_and_fit_the_screen(page, faults_at):
    demo.load()
    lecturer, student = (User.objects.get(username=name) for name in (demo.LECTURER, demo.STUDENTS[0]))
    supervision = student.projects.get().supervisions.get()
    review, draft = supervision.latest.get_absolute_url(), supervision.project.get_absolute_url()
    visits = {
        lecturer: [lecturer.courses.get().get_absolute_url(), review, f"{review}komponen/shaft/"],
        student: ["/kelas/", supervision.get_absolute_url(), f"{draft}komponen/shaft/", "/akun/sandi/"],
    }
    faults = []
    for user, urls in visits.items():
        sign_in(page, user)
        for url in urls:
            faults += faults_at(page, url)
    assert faults == []
