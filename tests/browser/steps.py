"""What users do, in a line."""

from django.test import Client
from playwright.sync_api import expect

from tests.support import PASSWORD


def sign_in(page, user):
    """By its cookie, without the two pages that the form takes."""
    (client := Client()).force_login(user)
    cookies = [{"name": name, "value": each.value} for name, each in client.cookies.items()]
    page.context.add_cookies([each | {"domain": "127.0.0.1", "path": "/"} for each in cookies])


def sign_in_by_form(page, user):
    page.goto("/akun/masuk/")
    page.get_by_label("Nama pengguna").fill(user.username)
    page.get_by_label("Kata sandi").fill(PASSWORD)
    page.get_by_role("button", name="Masuk").click()
    page.wait_for_url(lambda url: "/akun/masuk/" not in url)


def saved(page):
    expect(page.locator("#saved")).to_have_text("Tersimpan")


def field(page, path):
    return page.locator(f'[id="{path}"]')


def download(page, name):
    with page.expect_download(timeout=120_000) as started:
        page.get_by_role("link", name=name, exact=True).click()
    return started.value.path().read_bytes()
