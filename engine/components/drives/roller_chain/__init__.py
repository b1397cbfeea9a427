"""The roller chain: Sularso's geometry and safety factor, and the ANSI power rating."""

import math
from collections.abc import Sequence

from engine.components.drives.belt_sketch import chain_drive
from engine.components.drives.transmission import Rim, Size, Stock, Transmission, given, leave_room
from engine.formulas.expression import PI, Const, Var, asin, least, sin, sqrt, tan, whole_above
from engine.measures import numbers
from engine.mechanics import drive
from engine.reference.sources import DOBROVOLSKY, GEOMETRY, SHIGLEY, SULARSO
from engine.reference.tables import UNVERIFIED, Row, table
from engine.worksheet import sizing
from engine.worksheet.component import InputError
from engine.worksheet.fields import AUTOMATIC, Choice, Flag, OptionalPick, OptionalQuantity, Quantity
from engine.worksheet.mounting import Teeth
from engine.worksheet.place import Ratio
from engine.worksheet.sheet import Scratch, Sheet

CHAINS, STRANDS = table("chains"), table("chain_strands")
PREFERRED = [row for row in CHAINS if row.key != "41" and not row.has("like")]
"""Without the light chain 41 and the motorcycle chains, which are made in one strand only."""
FEWEST_TEETH, ADVISED_TEETH, HIGHEST_RATIO = 6, 13, 7
STOCK = Stock(tuple(map(Size, table("sprockets_stocked").values("teeth"))), least=15, best=17, comfortable=3.5)
TOOTH_WIDTH = 0.9
"""Of a sprocket, as a share of the width between the chain's inner plates."""
CHAIN_WIDTH, STRAND_PITCH = 1.3, 1.15
"""In pitches, about: one strand over its pins, and from one strand to the next."""
LONGEST_SPAN, MOST_TEETH = 80, 120
"""In pitches between the shafts; and the teeth beyond which a worn chain climbs off."""
FASTEST_TURNING = 38_000
"""The small sprocket's rpm times the pitch in mm, beyond which the rollers are hammered."""
LUBRICATIONS = {"manual": ("dioles tiap hari", 2), "drip": ("tetes", 4), "bath": ("celup dalam rumah tertutup", 10)}
"""Each with the fastest chain that it serves, in m/s."""
SAFETY_OF_STRANDS = 8
WHEELS = (("driver", "penggerak", 1), ("driven", "yang digerakkan", 2))


class RollerChain(Transmission):
    title = "Transmisi rantai rol"
    words = ("chain", "sproket", "sprocket", "gir rantai", "rantai motor")
    usual_efficiency = "roller_chain"
    purpose = "Nomor rantai, ukuran sproket, panjang rantai dan kapasitas dayanya."
    lead_in = "Daya diteruskan tanpa slip dari sproket penggerak ke sproket yang digerakkan melalui rantai rol."
    headline = ("designation", "links", "driven_speed", "actual_center_distance")
    example = {
        "design_power": "0,9",
        "driver_speed": "280",
        "driver_teeth": "17",
        "driven_teeth": "34",
        "center_distance": "500",
    }

    design_power = drive.power_input()
    driver_speed = drive.speed_input("Putaran sproket penggerak", "n_1", "Putaran poros yang memutar rantai.")
    driver_teeth = Quantity(
        "Jumlah gigi sproket penggerak",
        "z_1",
        "",
        (FEWEST_TEETH, 150),
        whole=True,
        least=FEWEST_TEETH,
        most=drive.MOST_TEETH,
        sizes=range(ADVISED_TEETH, 41),
        from_machine="size",
        help="Sproket kecil sebaiknya bergigi 13 atau lebih; 17 ke atas berjalan lebih halus.",
    )
    driven_teeth = OptionalQuantity(
        "Jumlah gigi sproket yang digerakkan",
        "z_2",
        "",
        (FEWEST_TEETH, 150),
        whole=True,
        least=FEWEST_TEETH,
        most=drive.MOST_TEETH,
        blank=AUTOMATIC,
        sizes=range(ADVISED_TEETH, 121),
        from_machine="size",
        help="Kosongkan agar dipilih dari putaran yang diinginkan.",
    )
    target_speed = drive.target_speed_input()
    center_distance = OptionalQuantity(
        "Jarak sumbu poros rencana",
        "C_0",
        "mm",
        (50, 6000),
        blank=AUTOMATIC,
        sizes=range(100, 3001, 50),
        help="Sebaiknya 30 sampai 50 kali jarak bagi rantai.",
    )
    chain_number = OptionalPick(
        "Nomor rantai", CHAINS, blank=AUTOMATIC, sizing=True, help="Misalnya 40, RS50, atau rantai sepeda motor 428."
    )
    strands = Quantity(
        "Jumlah rangkaian",
        "N_r",
        "",
        (1, 6),
        whole=True,
        most=len(STRANDS.rows),
        default=1,
        sizes=range(1, 5),
        help="Rantai tunggal 1, ganda 2, dan seterusnya.",
    )
    lubrication = Choice(
        "Pelumasan",
        {key: words for key, (words, _) in LUBRICATIONS.items()},
        blank="menurut kecepatan rantai",
        help="Makin cepat rantai, makin baik pelumasan yang diperlukannya.",
    )
    guided = Flag("Ada penegang atau pemandu rantai", rare=True, help="Diperlukan bila kedua poros berjauhan.")
    required_safety = Quantity(
        "Faktor keamanan yang diminta",
        "Sf_a",
        "",
        (2, 30),
        book=(6, 11),
        hopeful="low",
        default=6,
        rare=True,
        help="Terhadap putusnya rantai: 6 untuk satu rangkaian, 8 sampai 11 untuk lebih.",
    )

    def ratios(self) -> Sequence[Ratio]:
        return self.pairs("driver_teeth", "driven_teeth", STOCK)

    def calculate(self, sheet: Sheet) -> None:
        sheet.heading("Putaran dan Nomor Rantai")
        z1, n1 = self.driver_teeth, self.driver_speed
        label = RollerChain.driven_teeth.label
        z2 = drive.driven_teeth(
            sheet, "driven_teeth", label, self.driven_teeth, z1, n1, self.target_speed, FEWEST_TEETH
        )
        n2 = sheet.step("driven_speed", "Putaran sproket yang digerakkan", "n_2", z1 / z2 * n1, "rpm", SULARSO)
        drive.check_target_speed(sheet, n2, self.target_speed)
        drive.warn_high_ratio(
            sheet, sheet.step("ratio", "Perbandingan putaran", "i", z2 / z1, "", SULARSO), HIGHEST_RATIO
        )
        torque = drive.design_torque(
            sheet, "driven_torque", "Momen puntir pada sproket yang digerakkan", "T_2", self.design_power, n2
        )
        if min(z1.value, z2.value) < ADVISED_TEETH:
            message = f"Sproket dengan kurang dari {ADVISED_TEETH} gigi membuat rantai tersentak dan cepat aus."
            sheet.warn("few_teeth", message, "driver_teeth" if z1 <= z2 else "driven_teeth")

        if max(z1.value, z2.value) > MOST_TEETH:
            message = f"Pada sproket dengan lebih dari {MOST_TEETH} gigi, rantai yang sedikit aus sudah meloncat."
            sheet.warn("many_teeth", message, "driven_teeth" if z1 <= z2 else "driver_teeth")

        def work(on: Sheet, chain: Row) -> Var:
            pitch = on.lookup("pitch", "p", chain, "pitch", note=f"untuk rantai No. {chain.key}")
            links = self._geometry(on, pitch, z2)
            self._strength(on, chain, pitch, *((z1, n1) if z1 <= z2 else (z2, n2)))
            return links

        def trial(scratch: Sheet, chain: Row) -> None:
            work(scratch, chain)
            if self.place:
                teeth = min(z1.value, z2.value)
                root = chain["pitch"] / math.sin(math.pi / teeth) - chain["roller_diameter"]
                own = Var("", "T", torque.value * teeth / z2.value, torque.unit)
                leave_room(scratch, root, own, bore=self.place.bore)

        chain = self.chain_number
        if chain and chain not in PREFERRED and self.strands > 1:
            raise InputError("strands", f"rantai No. {chain.key} hanya dibuat satu rangkaian")
        if chain is None:
            chain, why = sizing.smallest(PREFERRED, trial, strength=["rating", "strength"])
            sheet.select("chain_number", "Nomor rantai", chain.key, why, row=chain)
        links = work(sheet, chain)

        name = f"No. {chain.key}" + (f"-{self.strands.value:.0f}" if self.strands > 1 else "")
        sheet.select("designation", "Rantai yang dipakai", name, f"{links.value:.0f} mata rantai", row=chain)
        sheet.part("Rantai rol", f"{name}, {links.value:.0f} mata")
        for (_, words, _), teeth in zip(WHEELS, (z1, z2), strict=True):
            sheet.part(f"Sproket {words}", f"{name}, {teeth.value:.0f} gigi")
        sheet.drives(f"{name}, {z1.value:.0f} : {z2.value:.0f} gigi", n2, self.design_power, torque)
        if self.place:
            self._put_sprockets(sheet, chain, (z1, z2))

    def _put_sprockets(self, sheet: Sheet, chain: Row, counts: tuple[Var, Var]) -> None:
        strands, thickness = round(self.strands.value), round(TOOTH_WIDTH * chain["inner_width"], 1)
        width = chain["pitch"] * (CHAIN_WIDTH + STRAND_PITCH * (strands - 1))
        driver, driven = (
            Rim(
                f"sproket {words}",
                given(sheet, f"{end}_outer_diameter").value,
                given(sheet, f"{end}_pitch_diameter").value - chain["roller_diameter"],
                width,
                Teeth(round(teeth.value), given(sheet, f"{end}_pitch_diameter").value, 0, strands, thickness),
            )
            for (end, words, _), teeth in zip(WHEELS, counts, strict=True)
        )
        distance = given(sheet, "actual_center_distance").value
        self.put_wheels(sheet, "sprocket", (driver, driven), distance, self.pulled(given(sheet, "shaft_load")))

    def _geometry(self, sheet: Sheet, pitch: Var, z2: Var) -> Var:
        """The sprockets and the chain round them; gives the number of links."""
        sheet.heading("Ukuran Sproket dan Panjang Rantai")
        z1 = self.driver_teeth
        (d1, outer1), (d2, outer2) = (_sprocket(sheet, pitch, *each) for each in zip((z1, z2), WHEELS, strict=True))
        planned = self.center_distance or drive.choose_distance(sheet, max(d1.value, d2.value), 30 * pitch.value)
        touching = (outer1 + outer2) / 2
        if planned <= touching:
            least_distance = numbers.quantity(touching.value, "mm")
            raise InputError("center_distance", f"kedua sproket bersentuhan; isi lebih dari {least_distance}")
        if not self.guided:
            sheet.check(
                "span",
                "Jarak sumbu terhadap jarak bagi",
                planned <= LONGEST_SPAN * pitch,
                safety=False,
                source=SHIGLEY.from_memory,
                advice="Sisi kendur rantai berayun dan dapat meloncat; pakai rantai lebih besar atau pasang penegang.",
            )
        mean, spread = (z1 + z2) / 2, ((z2 - z1) / (2 * PI)) ** 2
        exact = sheet.step(
            "calculated_links",
            "Panjang rantai dalam jarak bagi",
            "L_p",
            mean + 2 * planned / pitch + spread * (pitch / planned),
            "",
            SULARSO,
        )
        even = Var("Jumlah mata rantai", "L", 2 * whole_above(exact.value / 2))
        links = sheet.choose("links", even, "dibulatkan ke atas ke bilangan genap")
        sheet.plausible(sheet.step("length", "Panjang rantai", "L_r", links * pitch, "mm", SULARSO), 15_000)
        straight = sheet.step("_straight", "Besaran bantu untuk jarak sumbu", "b", links - mean, "", SULARSO)
        distance = sheet.step(
            "actual_center_distance",
            "Jarak sumbu poros sebenarnya",
            "C",
            pitch / 4 * (straight + sqrt(straight**2 - 8 * spread)),
            "mm",
            SULARSO,
        )
        wrap = 180 - 2 * asin((d2 - d1 if d1 <= d2 else d1 - d2) / (2 * distance))
        angle = sheet.step("wrap_angle", "Sudut kontak pada sproket kecil", "θ", wrap, "deg", GEOMETRY)
        sheet.check(
            "wrap_angle",
            "Sudut kontak",
            angle >= 120,
            safety=False,
            source=SULARSO,
            advice="Terlalu sedikit gigi yang terkait sehingga rantai dapat meloncat; perbesar jarak sumbu poros.",
        )
        sheet.figure("Susunan sproket dan rantai", lambda: chain_drive((d1, d2), (z1, z2), distance, angle))
        return links

    def _strength(self, sheet: Sheet, chain: Row, pitch: Var, teeth: Var, speed: Var) -> None:
        """`teeth` and `speed` are those of the small sprocket."""
        sheet.heading("Kekuatan dan Kapasitas Daya Rantai")
        travel = pitch * self.driver_teeth * self.driver_speed / (Const(60) * 1000)
        v = sheet.step("chain_speed", "Kecepatan rantai", "v", travel, "m/s", SULARSO)
        sheet.check(
            "chain_speed",
            "Kecepatan rantai",
            v <= 10,
            safety=False,
            source=SULARSO.from_memory,
            advice="Rantai terlalu cepat sehingga bising dan cepat aus; pakai rantai yang lebih kecil atau sabuk-V.",
        )
        sheet.check(
            "sprocket_speed",
            "Putaran sproket kecil",
            speed <= FASTEST_TURNING / pitch,
            safety=False,
            source=DOBROVOLSKY.from_memory,
            advice="Rol menghantam gigi terlalu keras untuk jarak bagi ini; pakai rantai lebih kecil berangkai ganda.",
        )
        self._lubricate(sheet, v)
        pull = sheet.step("chain_pull", "Gaya tarik rantai", "F", 102 * self.design_power / v, "kgf", SULARSO)
        sheet.give("shaft_load", pull.named("Gaya rantai pada poros", "F"))
        breaking = sheet.lookup("_breaking", "F_B", chain, "breaking_load", note=f"untuk rantai No. {chain.key}")
        safety = sheet.step(
            "safety_factor", "Faktor keamanan", "Sf", self.strands * breaking.to("kgf") / pull, "", SULARSO
        )
        if self.strands > 1 and not self.was_given("required_safety"):
            several = Var(RollerChain.required_safety.label, RollerChain.required_safety.symbol, SAFETY_OF_STRANDS)
            required = sheet.choose("_safety", several, "untuk lebih dari satu rangkaian", SULARSO, recalled=True)
        else:
            required = self.required_safety  # which lists it among the known data
        sheet.check(
            "strength",
            "Kekuatan rantai",
            safety >= required,
            source=SULARSO,
            advice="Rantai terlalu dekat dengan beban putusnya; pakai rantai atau sproket yang lebih besar.",
        )

        if chain.has("like"):
            self._doubt(sheet, chain, pitch, teeth, speed)
            return
        rated = self._rating(sheet, chain, pitch, teeth, speed)
        sheet.check(
            "rating",
            "Kapasitas daya rantai",
            self.design_power <= rated.to("kW"),
            source=SHIGLEY,
            advice="Rantai akan cepat lelah; ganti nomor rantai, tambah rangkaian, atau tambah gigi sproket kecil.",
        )

    def _rating(self, sheet: Sheet, chain: Row, pitch: Var, teeth: Var, speed: Var) -> Var:
        p, kp, kr = pitch.to("in"), chain.var("plate_constant", "K_p"), chain.var("roller_constant", "K_r")
        plates = kp * teeth**1.08 * speed**0.9 * p ** (3 - 0.07 * p)
        rollers = 1000 * kr * teeth**1.5 * p**0.8 / speed**1.5
        h1 = sheet.step("plate_rating", "Batas daya karena kelelahan pelat", "H_1", plates, "hp", SHIGLEY)
        h2 = sheet.step("roller_rating", "Batas daya karena benturan rol", "H_2", rollers, "hp", SHIGLEY)
        count = round(self.strands.value)
        factor = sheet.lookup(
            "strand_factor", "K_2", STRANDS.rows[count - 1], "factor", note=f"untuk {count} rangkaian"
        )
        return sheet.step("rated_power", "Kapasitas daya rantai", "P_r", factor * least(h1, h2), "hp", SHIGLEY)

    def _doubt(self, sheet: Sheet, chain: Row, pitch: Var, teeth: Var, speed: Var) -> None:
        """A motorcycle chain has no rating, but it lasts no longer than the industrial chain of its pitch."""
        sheet.unchecked("kelelahan dan keausan rantai", "rantai sepeda motor tidak mempunyai tabel kapasitas daya")
        like = CHAINS[chain.cells["like"]]
        rated = self._rating(Scratch(), like, pitch, teeth, speed).to("kW")
        if self.design_power > rated:
            message = (
                f"Rantai No. {like.key} yang seukuran hanya sanggup {numbers.quantity(rated.value, 'kW', 3)} di sini, "
                "jadi rantai ini pun akan cepat lelah; pakai rantai atau sproket yang lebih besar."
            )
            sheet.warn("beyond_like_chain", message, "chain_number")

    def _lubricate(self, sheet: Sheet, speed: Var) -> None:
        """The rating holds only for a chain that is oiled as its speed demands."""
        if self.lubrication:
            sheet.check(
                "lubrication",
                "Pelumasan rantai",
                speed <= LUBRICATIONS[self.lubrication][1],
                safety=False,
                source=DOBROVOLSKY.from_memory,
                advice="Minyak terlempar sebelum mencapai pena, sehingga rantai cepat mulur; perbaiki pelumasannya.",
            )
            return
        needed = next((key for key, (_, fastest) in LUBRICATIONS.items() if speed <= fastest), "bath")
        note = f"menurut kecepatan rantai, {UNVERIFIED}"
        sheet.select("lubrication", "Pelumasan yang diperlukan", LUBRICATIONS[needed][0], note)
        if needed == "bath":
            message = "Rantai secepat ini cepat aus bila terbuka; ia harus tercelup minyak dalam rumah tertutup."
            sheet.warn("needs_oil_bath", message, "lubrication")


def _sprocket(sheet: Sheet, pitch: Var, teeth: Var, wheel: tuple[str, str, int]) -> tuple[Var, Var]:
    """Its pitch and outer diameters."""
    end, words, number = wheel
    half_pitch_angle = 180 / teeth
    circle = sheet.step(
        f"{end}_pitch_diameter",
        f"Diameter jarak bagi sproket {words}",
        f"d_{number}",
        pitch / sin(half_pitch_angle),
        "mm",
        SULARSO,
    )
    outer = sheet.step(
        f"{end}_outer_diameter",
        f"Diameter luar sproket {words}",
        f"d_k{number}",
        pitch * (0.6 + 1 / tan(half_pitch_angle)),
        "mm",
        SULARSO,
    )
    sheet.plausible(outer, 2000)
    return circle, outer
