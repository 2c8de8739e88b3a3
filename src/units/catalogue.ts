import { digital, fractions, multiples, si } from "./prefixes.js";

/**
 * One unit. The types, the parser and the reference page all follow from these rows.
 *
 * - `size`: in SI base units, bits and radians, as a product (`0.3048^2`).
 * - `names`: long names, the usual one first. Each has a plural in `s`, unless one follows a slash.
 * - `prefixes`: the symbols of those that it takes. Symbols go on symbols, long prefixes on long names.
 * - `symbols`: other symbols. The first that is not ASCII is the one shown in Unicode output.
 * - `zero`: for a temperature scale, how many of its degrees its zero lies above absolute zero.
 */
export type Row = readonly [size: string, names: string, prefixes?: string, symbols?: string, zero?: string];

const inch = "0.0254";
const foot = "0.3048";
const mile = "1609.344";
const pound = "0.45359237";
const gravity = "9.80665";
const gallon = "0.003785411784";
const imperialGallon = "0.00454609";
const bushel = "0.03523907016688";
const year = "31557600";
const astronomicalUnit = "149597870700";
const atmosphere = "101325";
const btu = "1055.05585262";
const poundForce = `${pound} ${gravity}` as const;
const mercury = `13595.1 ${gravity}` as const;

/** The built-in units, under their dimensions. */
export const catalogue = {
  "1": {
    "%": ["0.01", "percent/percent"],
    permille: ["0.001", "permille/permille", "", "‰"],
    ppm: ["1e-6", "part_per_million/parts_per_million"],
    ppb: ["1e-9", "part_per_billion/parts_per_billion"],
    bp: ["1e-4", "basis_point"],
  },
  length: {
    m: ["1", "meter metre", si],
    in: [inch, "inch/inches"],
    ft: [foot, "foot/feet"],
    yd: ["0.9144", "yard"],
    mi: [mile, "mile"],
    nmi: ["1852", "nautical_mile"],
    thou: [`${inch} 0.001`, "thou/thou"],
    fathom: [`${foot} 6`, "fathom"],
    rod: [`${foot} 16.5`, "rod"],
    furlong: [`${foot} 660`, "furlong"],
    league: [`${mile} 3`, "league"],
    survey_ft: ["1200 3937^-1", "survey_foot/survey_feet"],
    survey_mi: ["6336000 3937^-1", "survey_mile"],
    hand: [`${inch} 4`, "hand"],
    pica: [`${inch} 6^-1`, "pica"],
    angstrom: ["1e-10", "angstrom", "", "Å"],
    micron: ["1e-6", "micron"],
    fermi: ["1e-15", "fermi"],
    au: [astronomicalUnit, "astronomical_unit"],
    ly: [`299792458 ${year}`, "light_year lightyear", "k M G"],
    pc: [`${astronomicalUnit} 648000 π^-1`, "parsec", "k M G"],
  },
  "length^2": {
    ha: ["1e4", "hectare"],
    are: ["100", "are"],
    acre: [`${foot}^2 43560`, "acre"],
    barn: ["1e-28", "barn", fractions],
    cmil: [`${inch}^2 π 2.5e-7`, "circular_mil", "k"],
    darcy: [`1e-7 ${atmosphere}^-1`, "darcy/darcies", "m"],
  },
  "length^3": {
    L: ["0.001", "liter litre", si, "l"],
    cc: ["1e-6", "cubic_centimeter cubic_centimetre"],
    gal: [gallon, "gallon"],
    qt: [`${gallon} 4^-1`, "quart"],
    pint: [`${gallon} 8^-1`, "pint"],
    cup: [`${gallon} 16^-1`, "cup"],
    gill: [`${gallon} 32^-1`, "gill"],
    floz: [`${gallon} 128^-1`, "fluid_ounce", "", "fl_oz"],
    tbsp: [`${gallon} 256^-1`, "tablespoon"],
    tsp: [`${gallon} 768^-1`, "teaspoon"],
    fldr: [`${gallon} 1024^-1`, "fluid_dram"],
    minim: [`${gallon} 61440^-1`, "minim"],
    bbl: [`${gallon} 42`, "oil_barrel"],
    beer_bbl: [`${gallon} 31`, "beer_barrel"],
    hogshead: [`${gallon} 63`, "hogshead"],
    cord: [`${foot}^3 128`, "cord"],
    bu: [bushel, "bushel"],
    peck: [`${bushel} 4^-1`, "peck"],
    dry_qt: [`${bushel} 32^-1`, "dry_quart"],
    dry_pint: [`${bushel} 64^-1`, "dry_pint"],
    imp_gal: [imperialGallon, "imperial_gallon"],
    imp_qt: [`${imperialGallon} 4^-1`, "imperial_quart"],
    imp_pint: [`${imperialGallon} 8^-1`, "imperial_pint"],
    imp_gill: [`${imperialGallon} 32^-1`, "imperial_gill"],
    imp_floz: [`${imperialGallon} 160^-1`, "imperial_fluid_ounce"],
    imp_bu: [`${imperialGallon} 8`, "imperial_bushel"],
    acre_ft: [`${foot}^3 43560`, "acre_foot/acre_feet"],
    board_ft: [`${foot}^3 12^-1`, "board_foot/board_feet"],
  },
  "length^-1": { dpt: ["1", "diopter dioptre"], kayser: ["100", "kayser"] },
  mass: {
    g: ["0.001", "gram", si],
    t: ["1000", "tonne metric_ton", "k M G"],
    Da: ["1.66053906892e-27", "dalton", "k M"],
    ct: ["2e-4", "carat"],
    lb: [pound, "pound", "", "lbs"],
    oz: [`${pound} 16^-1`, "ounce"],
    dr: [`${pound} 256^-1`, "dram"],
    gr: [`${pound} 7000^-1`, "grain"],
    stone: [`${pound} 14`, "stone", "", "st"],
    shortcwt: [`${pound} 100`, "short_hundredweight"],
    longcwt: [`${pound} 112`, "long_hundredweight"],
    shortton: [`${pound} 2000`, "short_ton"],
    longton: [`${pound} 2240`, "long_ton"],
    scruple: [`${pound} 20 7000^-1`, "scruple"],
    dwt: [`${pound} 24 7000^-1`, "pennyweight"],
    ozt: [`${pound} 480 7000^-1`, "troy_ounce"],
    lbt: [`${pound} 5760 7000^-1`, "troy_pound"],
    slug: [`${poundForce} ${foot}^-1`, "slug"],
  },
  "mass length^-1": { tex: ["1e-6", "tex/tex", "d"], den: ["9e6^-1", "denier"] },
  time: {
    s: ["1", "second", si, "sec secs"],
    min: ["60", "minute", "", "mins"],
    h: ["3600", "hour", "", "hr hrs"],
    d: ["86400", "day"],
    wk: ["604800", "week", "", "wks"],
    fortnight: ["1209600", "fortnight"],
    yr: [year, "year", "k M G", "yrs"],
    decade: [`${year} 10`, "decade"],
    century: [`${year} 100`, "century/centuries"],
    millennium: [`${year} 1000`, "millennium/millennia"],
  },
  "time^-1": {
    Hz: ["1", "hertz/hertz", si],
    Bq: ["1", "becquerel", si],
    Rd: ["1e6", "rutherford"],
    Ci: ["3.7e10", "curie", `${fractions} k M`],
  },
  "length time^-1": {
    kn: ["1852 3600^-1", "knot"],
    mph: [`${mile} 3600^-1`, "mile_per_hour/miles_per_hour"],
    kph: ["3.6^-1", "kilometer_per_hour/kilometers_per_hour"],
  },
  "length time^-2": {
    gn: [gravity, "standard_gravity/standard_gravities"],
    Gal: ["0.01", "galileo", fractions],
  },
  "length^2 time^-1": { St: ["1e-4", "stokes/stokes", "c m"] },
  "length^3 time^-1": {
    sverdrup: ["1e6", "sverdrup"],
    gpm: [`${gallon} 60^-1`, "gallon_per_minute/gallons_per_minute"],
    cfm: [`${foot}^3 60^-1`, "cubic_foot_per_minute/cubic_feet_per_minute"],
  },
  "length^-2": { mpg: [`${mile} ${gallon}^-1`, "mile_per_gallon/miles_per_gallon"] },
  "length^2 time^-2": {
    Gy: ["1", "gray", si],
    Sv: ["1", "sievert", si],
    rem: ["0.01", "rem", fractions],
  },
  "mass length time^-2": {
    N: ["1", "newton", si],
    dyn: ["1e-5", "dyne"],
    gf: [`${gravity} 0.001`, "gram_force/grams_force", "k"],
    tf: [`${gravity} 1000`, "tonne_force/tonnes_force"],
    lbf: [poundForce, "pound_force/pounds_force"],
    ozf: [`${poundForce} 16^-1`, "ounce_force/ounces_force"],
    kip: [`${poundForce} 1000`, "kip"],
    pdl: [`${pound} ${foot}`, "poundal"],
  },
  "mass length^-1 time^-2": {
    Pa: ["1", "pascal", si],
    bar: ["1e5", "bar", `${fractions} c d k M`],
    atm: [atmosphere, "atmosphere"],
    technical_atm: [`${gravity} 1e4`, "technical_atmosphere"],
    Torr: [`${atmosphere} 760^-1`, "torr/torr", fractions],
    psi: [`${poundForce} ${inch}^-2`, "pound_per_square_inch/pounds_per_square_inch"],
    ksi: [`${poundForce} ${inch}^-2 1000`, "kip_per_square_inch/kips_per_square_inch"],
    psf: [`${poundForce} ${foot}^-2`, "pound_per_square_foot/pounds_per_square_foot"],
    mmHg: [`${mercury} 0.001`, "millimeter_of_mercury/millimeters_of_mercury"],
    inHg: [`${mercury} ${inch}`, "inch_of_mercury/inches_of_mercury"],
    cmH2O: [`${gravity} 10`, "centimeter_of_water/centimeters_of_water"],
    inH2O: [`${gravity} 1000 ${inch}`, "inch_of_water/inches_of_water"],
    ftH2O: [`${gravity} 1000 ${foot}`, "foot_of_water/feet_of_water"],
    Ba: ["0.1", "barye"],
  },
  "mass length^-1 time^-1": { poise: ["0.1", "poise/poise"], cP: ["0.001", "centipoise/centipoise"] },
  "mass length^2 time^-2": {
    J: ["1", "joule", si],
    Wh: ["3600", "watt_hour", si],
    eV: ["1.602176634e-19", "electronvolt electron_volt", si],
    erg: ["1e-7", "erg"],
    cal: ["4.184", "calorie", "k M G"],
    cal_IT: ["4.1868", "international_calorie", "k M G"],
    BTU: [btu, "british_thermal_unit", "", "Btu"],
    MMBtu: [`${btu} 1e6`, "million_BTU/million_BTU"],
    therm: [`${btu} 1e5`, "therm"],
    quad: [`${btu} 1e15`, "quad"],
    ftlbf: [`${foot} ${poundForce}`, "foot_pound"],
    tTNT: ["4.184e9", "ton_of_TNT/tons_of_TNT", "k M"],
    toe: ["4.1868e10", "tonne_of_oil_equivalent/tonnes_of_oil_equivalent", "k M G"],
  },
  "mass length^2 time^-3": {
    W: ["1", "watt", si],
    VA: ["1", "volt_ampere", `m ${multiples}`],
    hp: [`550 ${foot} ${poundForce}`, "horsepower/horsepower"],
    metric_hp: [`75 ${gravity}`, "metric_horsepower/metric_horsepower"],
    electric_hp: ["746", "electrical_horsepower/electrical_horsepower"],
    TR: [`${btu} 12000 3600^-1`, "ton_of_refrigeration/tons_of_refrigeration"],
  },
  "mass time^-2": { Jy: ["1e-26", "jansky/janskys", fractions], Ly: ["41840", "langley"] },
  current: { A: ["1", "ampere amp", si], abA: ["10", "abampere biot"] },
  "current time": {
    C: ["1", "coulomb", si],
    abC: ["10", "abcoulomb"],
    Ah: ["3600", "ampere_hour amp_hour", si],
  },
  "current time mass^-1": { roentgen: ["2.58e-4", "roentgen"] },
  "current length^-1": { Oe: ["250 π^-1", "oersted", "m k"] },
  "mass length^2 time^-3 current^-1": { V: ["1", "volt", si], abV: ["1e-8", "abvolt"] },
  "mass length^2 time^-3 current^-2": { ohm: ["1", "ohm", si, "\u03a9 \u2126 Ohm"] },
  "mass^-1 length^-2 time^3 current^2": { S: ["1", "siemens/siemens", si] },
  "mass^-1 length^-2 time^4 current^2": { F: ["1", "farad", si] },
  "mass length^2 time^-2 current^-2": { H: ["1", "henry/henries", si] },
  "mass length^2 time^-2 current^-1": { Wb: ["1", "weber", si], Mx: ["1e-8", "maxwell"] },
  "mass time^-2 current^-1": { T: ["1", "tesla", si], gauss: ["1e-4", "gauss/gauss", "m k"] },
  temperature: {
    K: ["1", "kelvin", si],
    degR: ["1.8^-1", "rankine/rankine", "", "°R"],
    degC: ["1", "celsius/celsius degree_Celsius/degrees_Celsius", "", "°C ℃", "273.15"],
    degF: ["1.8^-1", "fahrenheit/fahrenheit degree_Fahrenheit/degrees_Fahrenheit", "", "°F ℉", "459.67"],
  },
  "temperature time^3 mass^-1": { clo: ["0.155", "clo/clo"] },
  substance: { mol: ["1", "mole", si], lbmol: [`${pound} 1000`, "pound_mole"] },
  "substance time^-1": { kat: ["1", "katal", si], enzyme_unit: ["6e7^-1", "enzyme_unit"] },
  "substance length^-3": { molar: ["1000", "molar/molar", fractions] },
  luminosity: { cd: ["1", "candela", si] },
  "luminosity angle^2": { lm: ["1", "lumen", si] },
  "luminosity angle^2 length^-2": {
    lx: ["1", "lux/lux", si],
    phot: ["1e4", "phot"],
    fc: [`${foot}^-2`, "footcandle foot_candle"],
  },
  "luminosity length^-2": {
    nit: ["1", "nit"],
    sb: ["1e4", "stilb"],
    lambert: ["1e4 π^-1", "lambert"],
    ftL: [`${foot}^-2 π^-1`, "footlambert"],
  },
  angle: {
    rad: ["1", "radian", fractions],
    deg: ["π 180^-1", "degree", "", "°"],
    arcmin: ["π 10800^-1", "arcminute", "", "′"],
    arcsec: ["π 648000^-1", "arcsecond", "m µ u μ", "″"],
    gon: ["π 200^-1", "gradian", "", "grad"],
    rev: ["π 2", "revolution turn"],
  },
  "angle^2": { sr: ["1", "steradian", fractions] },
  "angle time^-1": { rpm: ["π 30^-1", "revolution_per_minute/revolutions_per_minute", "", "RPM"] },
  information: {
    bit: ["1", "bit", digital, "b bits"],
    B: ["8", "byte octet", digital, "byte bytes"],
    nibble: ["4", "nibble"],
    nat: ["ln2^-1", "nat"],
  },
  "information time^-1": {
    bps: ["1", "bit_per_second/bits_per_second", digital],
    Bps: ["8", "byte_per_second/bytes_per_second", digital],
  },
} as const satisfies Record<string, Record<string, Row>>;
