"""Two members in a browser each, against a real server that is killed under them."""

from playwright.sync_api import expect

from scripts.running import Browser
from tests.browser.steps import field, saved
from tests.deployment.conftest import migrated, new_database, site  # noqa: F401
from tests.deployment.support import inputs

ONE_WORKER = ("--workers", "1")


def test_two_members_edit_at_once_and_lose_nothing_when_the_server_dies(chromium, site):  # noqa: F811
    def open_as(user, key, context):
        context.add_cookies([{"name": name, "value": value, "url": root} for name, value in user.cookies.items()])
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.goto(f"{root}{project}komponen/{key}/")
        return page

    faults = []
    with chromium.new_context() as here, chromium.new_context() as there:
        with site.serve(*ONE_WORKER) as server:
            port = server.port
            root, sari, budi = (
                f"http://127.0.0.1:{port}",
                Browser(port).register("sari"),
                Browser(port).register("budi"),
            )
            project = sari.copy_example("notch-cutter")
            sari.submit(f"{project}anggota/undang/", {"username": "budi"})
            budi.submit(f"{project}anggota/terima/", {})
            one, other = open_as(sari, "belt", here), open_as(budi, "motor", there)

            # Another component's change arrives in the middle of a number.
            field(one, "center_distance").fill("50")
            field(other, "speed").fill("1437")
            expect(one.locator("#note-driver_speed")).to_contain_text("1437")
            one.keyboard.type("5")
            expect(field(one, "center_distance")).to_have_value("505")

            # In one component, different fields are merged and the same field is asked about.
            saved(one)
            one.goto(other.url)
            there.set_offline(True)
            field(other, "power").fill("3 PK")
            field(other, "speed").fill("960")
            field(one, "service_factor").fill("1,7")
            field(one, "speed").fill("1450")
            saved(one)
            there.set_offline(False)
            expect(other.locator("#trouble")).to_contain_text("Putaran motor: di sana “1450”, di sini “960”")
            other.get_by_role("button", name="Pakai yang tersimpan").click()
            saved(other)
            expect(field(other, "service_factor")).to_have_value("1,7")

        # Killed. One tab stays open, and the other is closed with its text unsaved.
        field(one, "about-title").evaluate("input => input.closest('details').open = true")
        field(one, "about-title").fill("Motor utama")
        field(other, "service_factor").fill("1,9")
        for page in (one, other):
            expect(page.locator("#saved")).to_have_text("Belum tersimpan")
        other.close()

        with site.serve(*ONE_WORKER, "--port", str(port)) as server:
            reader = Browser(server.port, sari.cookies)
            motor = inputs(reader, project, "motor")
            assert (motor["power"], motor["speed"], motor["service_factor"]) == ("3 PK", "1450", "1,7")
            assert inputs(reader, project, "belt")["center_distance"] == "505"
            saved(one)
            expect(open_as(sari, "motor", there).locator("#recovery")).to_be_hidden()
            other = open_as(budi, "motor", there)
            expect(other.locator("#recovery")).to_contain_text("“1,9”, sedangkan yang tersimpan “1,7”")
            other.get_by_role("button", name="Pulihkan ketikan").click()
            saved(other)
            assert inputs(reader, project, "motor") == motor | {"service_factor": "1,9"}
            expect(other.locator("h1")).to_have_text("Motor utama")
            assert "ERROR" not in server.log
    assert faults == []
