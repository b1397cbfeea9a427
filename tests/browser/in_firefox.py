"""The main journey in the system's Firefox, which Playwright cannot drive. `scripts/matrix.py firefox` runs this."""

import shutil

import pytest
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

from tests.designer.report.support import pdf_pages, squeezed
from tests.support import PASSWORD

BADLY_SET = """
    const shown = (name) => [...document.querySelectorAll(name)].filter((each) => each.checkVisibility());
    const box = (element) => element.getBoundingClientRect();
    const flat = shown("mfrac").filter(({ children: [above, below] }) => box(above).bottom > box(below).top + 1);
    const low = shown("msup").filter(({ children: [base, power] }) => box(power).bottom >= box(base).bottom);
    return [shown("mfrac").length, shown("msup").length, [...flat, ...low].map((each) => each.textContent)];
"""


@pytest.fixture
def firefox(tmp_path):
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or shutil.which("firefox")
    options.add_argument("--headless")
    options.set_preference("browser.download.folderList", 2)
    options.set_preference("browser.download.dir", str(tmp_path))
    options.set_preference("pdfjs.disabled", True)
    with webdriver.Firefox(options, webdriver.FirefoxService(shutil.which("geckodriver"))) as driver:
        driver.set_window_size(1400, 1000)
        driver.implicitly_wait(60)
        yield driver
        driver.save_screenshot(tmp_path / "last.png")


def test_from_registering_to_a_pdf_that_holds_the_change(address, firefox, tmp_path):
    def find(selector):
        return firefox.find_element(By.CSS_SELECTOR, selector)

    def until(condition):
        return WebDriverWait(firefox, 180, 0.1, [StaleElementReferenceException]).until(lambda _: condition())

    def life():
        return firefox.find_elements(By.CSS_SELECTOR, "#downstream-bearing_a b")[-1].get_property("textContent")

    def loaded(path):
        until(lambda: path in firefox.current_url)
        until(lambda: firefox.execute_script("return document.readyState") == "complete")

    firefox.get(f"{address}/akun/daftar/")
    typed = {"name": "Mahasiswa Uji", "username": "2024001", "password1": PASSWORD, "password2": PASSWORD + Keys.ENTER}
    for name, text in typed.items():
        find(f"input[name={name}]").send_keys(text)
    loaded("/proyek/")
    find("form[action*=notch-cutter] button").click()
    belt = find(".glance a[href$='/belt/']")
    loaded("/proyek/")
    belt.click()
    loaded("/belt/")

    before = life()
    firefox.execute_script("window.notReloaded = true")
    find("#driver_diameter").send_keys(Keys.CONTROL, "a")
    find("#driver_diameter").send_keys("125")
    until(lambda: life() != before and find("#saved").text == "Tersimpan")
    after = life()
    assert after.endswith("jam")
    assert firefox.execute_script("return window.notReloaded")

    firefox.refresh()
    assert (find("#driver_diameter").get_property("value"), life()) == ("125", after)
    firefox.find_element(By.XPATH, "//button[normalize-space()='Buka atau tutup semua']").click()
    until(lambda: firefox.execute_script("return !document.querySelector('[data-absent]')"))
    until(lambda: firefox.execute_script("return [...document.fonts].some((face) => face.status === 'loaded')"))
    fractions, powers, badly_set = firefox.execute_script(BADLY_SET)
    firefox.execute_script("arguments[0].scrollIntoView({block: 'center'})", find("msqrt"))  # for last.png
    assert (fractions > 5, powers > 0, badly_set) == (True, True, [])

    firefox.find_element(By.LINK_TEXT, "Unduh PDF").click()
    [file] = until(lambda: [each for each in tmp_path.glob("*.pdf") if b"%%EOF" in each.read_bytes()[-32:]])
    assert squeezed(after) in squeezed("".join(pdf_pages(file.read_bytes())))
