// Made by scripts/generate-tables.ts. Do not edit.
// biome-ignore-all format: a line for each entry would make thousands.

/** A unit's main symbol by each of its other symbols. */
export interface OtherSymbols {
  [key: string]: unknown; "‰": "permille"; "Å": "angstrom"; l: "L"; fl_oz: "floz"; lbs: "lb"; st: "stone"; sec: "s"; secs: "s"; mins: "min"; hr: "h";
  hrs: "h"; wks: "wk"; yrs: "yr"; Btu: "BTU"; "Ω": "ohm"; "Ω": "ohm"; Ohm: "ohm"; "°R": "degR"; "°C": "degC"; "℃": "degC"; "°F": "degF"; "℉": "degF";
  "°": "deg"; "′": "arcmin"; "″": "arcsec"; grad: "gon"; RPM: "rpm"; b: "bit"; bits: "bit"; byte: "B"; bytes: "B";
}

/** A unit's main symbol by each long name. */
export interface LongNames {
  [key: string]: unknown; percent: "%"; permille: "permille"; part_per_million: "ppm"; parts_per_million: "ppm"; part_per_billion: "ppb";
  parts_per_billion: "ppb"; basis_point: "bp"; basis_points: "bp"; meter: "m"; meters: "m"; metre: "m"; metres: "m"; inch: "in"; inches: "in";
  foot: "ft"; feet: "ft"; yard: "yd"; yards: "yd"; mile: "mi"; miles: "mi"; nautical_mile: "nmi"; nautical_miles: "nmi"; thou: "thou"; fathom: "fathom";
  fathoms: "fathom"; rod: "rod"; rods: "rod"; furlong: "furlong"; furlongs: "furlong"; league: "league"; leagues: "league"; survey_foot: "survey_ft";
  survey_feet: "survey_ft"; survey_mile: "survey_mi"; survey_miles: "survey_mi"; hand: "hand"; hands: "hand"; pica: "pica"; picas: "pica";
  angstrom: "angstrom"; angstroms: "angstrom"; micron: "micron"; microns: "micron"; fermi: "fermi"; fermis: "fermi"; astronomical_unit: "au";
  astronomical_units: "au"; light_year: "ly"; light_years: "ly"; lightyear: "ly"; lightyears: "ly"; parsec: "pc"; parsecs: "pc"; hectare: "ha";
  hectares: "ha"; are: "are"; ares: "are"; acre: "acre"; acres: "acre"; barn: "barn"; barns: "barn"; circular_mil: "cmil"; circular_mils: "cmil";
  darcy: "darcy"; darcies: "darcy"; liter: "L"; liters: "L"; litre: "L"; litres: "L"; cubic_centimeter: "cc"; cubic_centimeters: "cc";
  cubic_centimetre: "cc"; cubic_centimetres: "cc"; gallon: "gal"; gallons: "gal"; quart: "qt"; quarts: "qt"; pint: "pint"; pints: "pint"; cup: "cup";
  cups: "cup"; gill: "gill"; gills: "gill"; fluid_ounce: "floz"; fluid_ounces: "floz"; tablespoon: "tbsp"; tablespoons: "tbsp"; teaspoon: "tsp";
  teaspoons: "tsp"; fluid_dram: "fldr"; fluid_drams: "fldr"; minim: "minim"; minims: "minim"; oil_barrel: "bbl"; oil_barrels: "bbl";
  beer_barrel: "beer_bbl"; beer_barrels: "beer_bbl"; hogshead: "hogshead"; hogsheads: "hogshead"; cord: "cord"; cords: "cord"; bushel: "bu";
  bushels: "bu"; peck: "peck"; pecks: "peck"; dry_quart: "dry_qt"; dry_quarts: "dry_qt"; dry_pint: "dry_pint"; dry_pints: "dry_pint";
  imperial_gallon: "imp_gal"; imperial_gallons: "imp_gal"; imperial_quart: "imp_qt"; imperial_quarts: "imp_qt"; imperial_pint: "imp_pint";
  imperial_pints: "imp_pint"; imperial_gill: "imp_gill"; imperial_gills: "imp_gill"; imperial_fluid_ounce: "imp_floz";
  imperial_fluid_ounces: "imp_floz"; imperial_bushel: "imp_bu"; imperial_bushels: "imp_bu"; acre_foot: "acre_ft"; acre_feet: "acre_ft";
  board_foot: "board_ft"; board_feet: "board_ft"; diopter: "dpt"; diopters: "dpt"; dioptre: "dpt"; dioptres: "dpt"; kayser: "kayser"; kaysers: "kayser";
  gram: "g"; grams: "g"; tonne: "t"; tonnes: "t"; metric_ton: "t"; metric_tons: "t"; dalton: "Da"; daltons: "Da"; carat: "ct"; carats: "ct";
  pound: "lb"; pounds: "lb"; ounce: "oz"; ounces: "oz"; dram: "dr"; drams: "dr"; grain: "gr"; grains: "gr"; stone: "stone"; stones: "stone";
  short_hundredweight: "shortcwt"; short_hundredweights: "shortcwt"; long_hundredweight: "longcwt"; long_hundredweights: "longcwt";
  short_ton: "shortton"; short_tons: "shortton"; long_ton: "longton"; long_tons: "longton"; scruple: "scruple"; scruples: "scruple"; pennyweight: "dwt";
  pennyweights: "dwt"; troy_ounce: "ozt"; troy_ounces: "ozt"; troy_pound: "lbt"; troy_pounds: "lbt"; slug: "slug"; slugs: "slug"; tex: "tex";
  denier: "den"; deniers: "den"; second: "s"; seconds: "s"; minute: "min"; minutes: "min"; hour: "h"; hours: "h"; day: "d"; days: "d"; week: "wk";
  weeks: "wk"; fortnight: "fortnight"; fortnights: "fortnight"; year: "yr"; years: "yr"; decade: "decade"; decades: "decade"; century: "century";
  centuries: "century"; millennium: "millennium"; millennia: "millennium"; hertz: "Hz"; becquerel: "Bq"; becquerels: "Bq"; rutherford: "Rd";
  rutherfords: "Rd"; curie: "Ci"; curies: "Ci"; knot: "kn"; knots: "kn"; mile_per_hour: "mph"; miles_per_hour: "mph"; kilometer_per_hour: "kph";
  kilometers_per_hour: "kph"; standard_gravity: "gn"; standard_gravities: "gn"; galileo: "Gal"; galileos: "Gal"; stokes: "St"; sverdrup: "sverdrup";
  sverdrups: "sverdrup"; gallon_per_minute: "gpm"; gallons_per_minute: "gpm"; cubic_foot_per_minute: "cfm"; cubic_feet_per_minute: "cfm";
  mile_per_gallon: "mpg"; miles_per_gallon: "mpg"; gray: "Gy"; grays: "Gy"; sievert: "Sv"; sieverts: "Sv"; rem: "rem"; rems: "rem"; newton: "N";
  newtons: "N"; dyne: "dyn"; dynes: "dyn"; gram_force: "gf"; grams_force: "gf"; tonne_force: "tf"; tonnes_force: "tf"; pound_force: "lbf";
  pounds_force: "lbf"; ounce_force: "ozf"; ounces_force: "ozf"; kip: "kip"; kips: "kip"; poundal: "pdl"; poundals: "pdl"; pascal: "Pa"; pascals: "Pa";
  bar: "bar"; bars: "bar"; atmosphere: "atm"; atmospheres: "atm"; technical_atmosphere: "technical_atm"; technical_atmospheres: "technical_atm";
  torr: "Torr"; pound_per_square_inch: "psi"; pounds_per_square_inch: "psi"; kip_per_square_inch: "ksi"; kips_per_square_inch: "ksi";
  pound_per_square_foot: "psf"; pounds_per_square_foot: "psf"; millimeter_of_mercury: "mmHg"; millimeters_of_mercury: "mmHg"; inch_of_mercury: "inHg";
  inches_of_mercury: "inHg"; centimeter_of_water: "cmH2O"; centimeters_of_water: "cmH2O"; inch_of_water: "inH2O"; inches_of_water: "inH2O";
  foot_of_water: "ftH2O"; feet_of_water: "ftH2O"; barye: "Ba"; baryes: "Ba"; poise: "poise"; centipoise: "cP"; joule: "J"; joules: "J"; watt_hour: "Wh";
  watt_hours: "Wh"; electronvolt: "eV"; electronvolts: "eV"; electron_volt: "eV"; electron_volts: "eV"; erg: "erg"; ergs: "erg"; calorie: "cal";
  calories: "cal"; international_calorie: "cal_IT"; international_calories: "cal_IT"; british_thermal_unit: "BTU"; british_thermal_units: "BTU";
  million_BTU: "MMBtu"; therm: "therm"; therms: "therm"; quad: "quad"; quads: "quad"; foot_pound: "ftlbf"; foot_pounds: "ftlbf"; ton_of_TNT: "tTNT";
  tons_of_TNT: "tTNT"; tonne_of_oil_equivalent: "toe"; tonnes_of_oil_equivalent: "toe"; watt: "W"; watts: "W"; volt_ampere: "VA"; volt_amperes: "VA";
  horsepower: "hp"; metric_horsepower: "metric_hp"; electrical_horsepower: "electric_hp"; ton_of_refrigeration: "TR"; tons_of_refrigeration: "TR";
  jansky: "Jy"; janskys: "Jy"; langley: "Ly"; langleys: "Ly"; ampere: "A"; amperes: "A"; amp: "A"; amps: "A"; abampere: "abA"; abamperes: "abA";
  biot: "abA"; biots: "abA"; coulomb: "C"; coulombs: "C"; abcoulomb: "abC"; abcoulombs: "abC"; ampere_hour: "Ah"; ampere_hours: "Ah"; amp_hour: "Ah";
  amp_hours: "Ah"; roentgen: "roentgen"; roentgens: "roentgen"; oersted: "Oe"; oersteds: "Oe"; volt: "V"; volts: "V"; abvolt: "abV"; abvolts: "abV";
  ohm: "ohm"; ohms: "ohm"; siemens: "S"; farad: "F"; farads: "F"; henry: "H"; henries: "H"; weber: "Wb"; webers: "Wb"; maxwell: "Mx"; maxwells: "Mx";
  tesla: "T"; teslas: "T"; gauss: "gauss"; kelvin: "K"; kelvins: "K"; rankine: "degR"; celsius: "degC"; degree_Celsius: "degC"; degrees_Celsius: "degC";
  fahrenheit: "degF"; degree_Fahrenheit: "degF"; degrees_Fahrenheit: "degF"; clo: "clo"; mole: "mol"; moles: "mol"; pound_mole: "lbmol";
  pound_moles: "lbmol"; katal: "kat"; katals: "kat"; enzyme_unit: "enzyme_unit"; enzyme_units: "enzyme_unit"; molar: "molar"; candela: "cd";
  candelas: "cd"; lumen: "lm"; lumens: "lm"; lux: "lx"; phot: "phot"; phots: "phot"; footcandle: "fc"; footcandles: "fc"; foot_candle: "fc";
  foot_candles: "fc"; nit: "nit"; nits: "nit"; stilb: "sb"; stilbs: "sb"; lambert: "lambert"; lamberts: "lambert"; footlambert: "ftL";
  footlamberts: "ftL"; radian: "rad"; radians: "rad"; degree: "deg"; degrees: "deg"; arcminute: "arcmin"; arcminutes: "arcmin"; arcsecond: "arcsec";
  arcseconds: "arcsec"; gradian: "gon"; gradians: "gon"; revolution: "rev"; revolutions: "rev"; turn: "rev"; turns: "rev"; steradian: "sr";
  steradians: "sr"; revolution_per_minute: "rpm"; revolutions_per_minute: "rpm"; bit: "bit"; bits: "bit"; byte: "B"; bytes: "B"; octet: "B";
  octets: "B"; nibble: "nibble"; nibbles: "nibble"; nat: "nat"; nats: "nat"; bit_per_second: "bps"; bits_per_second: "bps"; byte_per_second: "Bps";
  bytes_per_second: "Bps"; quecto: "quecto"; ronto: "ronto"; yocto: "yocto"; zepto: "zepto"; atto: "atto"; femto: "femto"; pico: "pico"; nano: "nano";
  micro: "micro"; milli: "milli"; centi: "centi"; deci: "deci"; deca: "deca"; hecto: "hecto"; kilo: "kilo"; mega: "mega"; giga: "giga"; tera: "tera";
  peta: "peta"; exa: "exa"; zetta: "zetta"; yotta: "yotta"; ronna: "ronna"; quetta: "quetta"; kibi: "kibi"; mebi: "mebi"; gibi: "gibi"; tebi: "tebi";
  pebi: "pebi"; exbi: "exbi"; zebi: "zebi"; yobi: "yobi";
}

/** The dimension of each main symbol, as a tally: a letter for each power above the line and below it. */
export interface UnitTallies {
  [key: string]: unknown; "%": "/"; permille: "/"; ppm: "/"; ppb: "/"; bp: "/"; m: "a/"; in: "a/"; ft: "a/"; yd: "a/"; mi: "a/"; nmi: "a/"; thou: "a/";
  fathom: "a/"; rod: "a/"; furlong: "a/"; league: "a/"; survey_ft: "a/"; survey_mi: "a/"; hand: "a/"; pica: "a/"; angstrom: "a/"; micron: "a/";
  fermi: "a/"; au: "a/"; ly: "a/"; pc: "a/"; ha: "aa/"; are: "aa/"; acre: "aa/"; barn: "aa/"; cmil: "aa/"; darcy: "aa/"; L: "aaa/"; cc: "aaa/";
  gal: "aaa/"; qt: "aaa/"; pint: "aaa/"; cup: "aaa/"; gill: "aaa/"; floz: "aaa/"; tbsp: "aaa/"; tsp: "aaa/"; fldr: "aaa/"; minim: "aaa/"; bbl: "aaa/";
  beer_bbl: "aaa/"; hogshead: "aaa/"; cord: "aaa/"; bu: "aaa/"; peck: "aaa/"; dry_qt: "aaa/"; dry_pint: "aaa/"; imp_gal: "aaa/"; imp_qt: "aaa/";
  imp_pint: "aaa/"; imp_gill: "aaa/"; imp_floz: "aaa/"; imp_bu: "aaa/"; acre_ft: "aaa/"; board_ft: "aaa/"; dpt: "/a"; kayser: "/a"; g: "b/"; t: "b/";
  Da: "b/"; ct: "b/"; lb: "b/"; oz: "b/"; dr: "b/"; gr: "b/"; stone: "b/"; shortcwt: "b/"; longcwt: "b/"; shortton: "b/"; longton: "b/"; scruple: "b/";
  dwt: "b/"; ozt: "b/"; lbt: "b/"; slug: "b/"; tex: "b/a"; den: "b/a"; s: "c/"; min: "c/"; h: "c/"; d: "c/"; wk: "c/"; fortnight: "c/"; yr: "c/";
  decade: "c/"; century: "c/"; millennium: "c/"; Hz: "/c"; Bq: "/c"; Rd: "/c"; Ci: "/c"; kn: "a/c"; mph: "a/c"; kph: "a/c"; gn: "a/cc"; Gal: "a/cc";
  St: "aa/c"; sverdrup: "aaa/c"; gpm: "aaa/c"; cfm: "aaa/c"; mpg: "/aa"; Gy: "aa/cc"; Sv: "aa/cc"; rem: "aa/cc"; N: "ab/cc"; dyn: "ab/cc"; gf: "ab/cc";
  tf: "ab/cc"; lbf: "ab/cc"; ozf: "ab/cc"; kip: "ab/cc"; pdl: "ab/cc"; Pa: "b/acc"; bar: "b/acc"; atm: "b/acc"; technical_atm: "b/acc"; Torr: "b/acc";
  psi: "b/acc"; ksi: "b/acc"; psf: "b/acc"; mmHg: "b/acc"; inHg: "b/acc"; cmH2O: "b/acc"; inH2O: "b/acc"; ftH2O: "b/acc"; Ba: "b/acc"; poise: "b/ac";
  cP: "b/ac"; J: "aab/cc"; Wh: "aab/cc"; eV: "aab/cc"; erg: "aab/cc"; cal: "aab/cc"; cal_IT: "aab/cc"; BTU: "aab/cc"; MMBtu: "aab/cc"; therm: "aab/cc";
  quad: "aab/cc"; ftlbf: "aab/cc"; tTNT: "aab/cc"; toe: "aab/cc"; W: "aab/ccc"; VA: "aab/ccc"; hp: "aab/ccc"; metric_hp: "aab/ccc";
  electric_hp: "aab/ccc"; TR: "aab/ccc"; Jy: "b/cc"; Ly: "b/cc"; A: "d/"; abA: "d/"; C: "cd/"; abC: "cd/"; Ah: "cd/"; roentgen: "cd/b"; Oe: "d/a";
  V: "aab/cccd"; abV: "aab/cccd"; ohm: "aab/cccdd"; S: "cccdd/aab"; F: "ccccdd/aab"; H: "aab/ccdd"; Wb: "aab/ccd"; Mx: "aab/ccd"; T: "b/ccd";
  gauss: "b/ccd"; K: "e/"; degR: "e/"; degC: "e/"; degF: "e/"; clo: "ccce/b"; mol: "f/"; lbmol: "f/"; kat: "f/c"; enzyme_unit: "f/c"; molar: "f/aaa";
  cd: "g/"; lm: "ghh/"; lx: "ghh/aa"; phot: "ghh/aa"; fc: "ghh/aa"; nit: "g/aa"; sb: "g/aa"; lambert: "g/aa"; ftL: "g/aa"; rad: "h/"; deg: "h/";
  arcmin: "h/"; arcsec: "h/"; gon: "h/"; rev: "h/"; sr: "hh/"; rpm: "h/c"; bit: "i/"; B: "i/"; nibble: "i/"; nat: "i/"; bps: "i/c"; Bps: "i/c";
  quecto: "/"; ronto: "/"; yocto: "/"; zepto: "/"; atto: "/"; femto: "/"; pico: "/"; nano: "/"; micro: "/"; milli: "/"; centi: "/"; deci: "/";
  deca: "/"; hecto: "/"; kilo: "/"; mega: "/"; giga: "/"; tera: "/"; peta: "/"; exa: "/"; zetta: "/"; yotta: "/"; ronna: "/"; quetta: "/"; kibi: "/";
  mebi: "/"; gibi: "/"; tebi: "/"; pebi: "/"; exbi: "/"; zebi: "/"; yobi: "/";
}

/** The tally of each base dimension. */
export interface BaseTallies {
  [key: string]: unknown; length: "a/"; mass: "b/"; time: "c/"; current: "d/"; temperature: "e/"; substance: "f/"; luminosity: "g/"; angle: "h/";
  information: "i/";
}

/** The prefixes that a main symbol takes. */
export interface TakenPrefixes {
  [key: string]: unknown; m: PrefixSet0; ly: PrefixSet1; pc: PrefixSet1; barn: PrefixSet2; cmil: PrefixSet3; darcy: PrefixSet4; L: PrefixSet0;
  g: PrefixSet0; t: PrefixSet1; Da: PrefixSet5; tex: PrefixSet6; s: PrefixSet0; yr: PrefixSet1; Hz: PrefixSet0; Bq: PrefixSet0; Ci: PrefixSet7;
  Gal: PrefixSet2; St: PrefixSet8; Gy: PrefixSet0; Sv: PrefixSet0; rem: PrefixSet2; N: PrefixSet0; gf: PrefixSet3; Pa: PrefixSet0; bar: PrefixSet9;
  Torr: PrefixSet2; J: PrefixSet0; Wh: PrefixSet0; eV: PrefixSet0; cal: PrefixSet1; cal_IT: PrefixSet1; tTNT: PrefixSet5; toe: PrefixSet1;
  W: PrefixSet0; VA: PrefixSet10; Jy: PrefixSet2; A: PrefixSet0; C: PrefixSet0; Ah: PrefixSet0; Oe: PrefixSet11; V: PrefixSet0; ohm: PrefixSet0;
  S: PrefixSet0; F: PrefixSet0; H: PrefixSet0; Wb: PrefixSet0; T: PrefixSet0; gauss: PrefixSet11; K: PrefixSet0; mol: PrefixSet0; kat: PrefixSet0;
  molar: PrefixSet2; cd: PrefixSet0; lm: PrefixSet0; lx: PrefixSet0; rad: PrefixSet2; arcsec: PrefixSet12; sr: PrefixSet2; bit: PrefixSet13;
  B: PrefixSet13; bps: PrefixSet13; Bps: PrefixSet13;
}

type PrefixSet0 = " k M G T P E Z Y R Q m µ u μ n p f a z y r q c d da h ";
type PrefixSet1 = " k M G ";
type PrefixSet2 = " m µ u μ n p f a z y r q ";
type PrefixSet3 = " k ";
type PrefixSet4 = " m ";
type PrefixSet5 = " k M ";
type PrefixSet6 = " d ";
type PrefixSet7 = " m µ u μ n p f a z y r q k M ";
type PrefixSet8 = " c m ";
type PrefixSet9 = " m µ u μ n p f a z y r q c d k M ";
type PrefixSet10 = " m k M G T P E Z Y R Q ";
type PrefixSet11 = " m k ";
type PrefixSet12 = " m µ u μ ";
type PrefixSet13 = " k M G T P E Z Y R Q K Ki Mi Gi Ti Pi Ei Zi Yi ";

/** A prefix's symbol by each short way to write it. */
export interface ShortPrefixes {
  [key: string]: unknown; q: "q"; r: "r"; y: "y"; z: "z"; a: "a"; f: "f"; p: "p"; n: "n"; "µ": "µ"; m: "m"; c: "c"; d: "d"; da: "da"; h: "h"; k: "k";
  M: "M"; G: "G"; T: "T"; P: "P"; E: "E"; Z: "Z"; Y: "Y"; R: "R"; Q: "Q"; Ki: "Ki"; Mi: "Mi"; Gi: "Gi"; Ti: "Ti"; Pi: "Pi"; Ei: "Ei"; Zi: "Zi";
  Yi: "Yi"; u: "µ"; "μ": "µ"; K: "k";
}

/** A prefix's symbol by its long name. */
export interface LongPrefixes {
  [key: string]: unknown; quecto: "q"; ronto: "r"; yocto: "y"; zepto: "z"; atto: "a"; femto: "f"; pico: "p"; nano: "n"; micro: "µ"; milli: "m";
  centi: "c"; deci: "d"; deca: "da"; hecto: "h"; kilo: "k"; mega: "M"; giga: "G"; tera: "T"; peta: "P"; exa: "E"; zetta: "Z"; yotta: "Y"; ronna: "R";
  quetta: "Q"; kibi: "Ki"; mebi: "Mi"; gibi: "Gi"; tebi: "Ti"; pebi: "Pi"; exbi: "Ei"; zebi: "Zi"; yobi: "Yi";
}

/** A prefix's long name by its first three letters. */
export interface PrefixStarts {
  [key: string]: unknown; que: "quecto" | "quetta"; ron: "ronto" | "ronna"; yoc: "yocto"; zep: "zepto"; att: "atto"; fem: "femto"; pic: "pico";
  nan: "nano"; mic: "micro"; mil: "milli"; cen: "centi"; dec: "deci" | "deca"; hec: "hecto"; kil: "kilo"; meg: "mega"; gig: "giga"; ter: "tera";
  pet: "peta"; exa: "exa"; zet: "zetta"; yot: "yotta"; kib: "kibi"; meb: "mebi"; gib: "gibi"; teb: "tebi"; peb: "pebi"; exb: "exbi"; zeb: "zebi";
  yob: "yobi";
}

/** The main symbols that name a scale of points. */
export type ScaleSymbol = "degC" | "degF";

/** The numerators and denominators that a unit's exponents may have. */
export type ExponentDigits = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24}`;

/** Each tally as a product. */
export interface TallyProducts {
  [key: string]: unknown; "/": ","; "a/": ",length:1,"; "aa/": ",length:2,"; "aaa/": ",length:3,"; "/a": ",length:-1,"; "b/": ",mass:1,";
  "b/a": ",mass:1,length:-1,"; "c/": ",time:1,"; "/c": ",time:-1,"; "a/c": ",length:1,time:-1,"; "a/cc": ",length:1,time:-2,";
  "aa/c": ",length:2,time:-1,"; "aaa/c": ",length:3,time:-1,"; "/aa": ",length:-2,"; "aa/cc": ",length:2,time:-2,";
  "ab/cc": ",mass:1,length:1,time:-2,"; "b/acc": ",mass:1,length:-1,time:-2,"; "b/ac": ",mass:1,length:-1,time:-1,";
  "aab/cc": ",mass:1,length:2,time:-2,"; "aab/ccc": ",mass:1,length:2,time:-3,"; "b/cc": ",mass:1,time:-2,"; "d/": ",current:1,";
  "cd/": ",current:1,time:1,"; "cd/b": ",current:1,time:1,mass:-1,"; "d/a": ",current:1,length:-1,"; "aab/cccd": ",mass:1,length:2,time:-3,current:-1,";
  "aab/cccdd": ",mass:1,length:2,time:-3,current:-2,"; "cccdd/aab": ",mass:-1,length:-2,time:3,current:2,";
  "ccccdd/aab": ",mass:-1,length:-2,time:4,current:2,"; "aab/ccdd": ",mass:1,length:2,time:-2,current:-2,";
  "aab/ccd": ",mass:1,length:2,time:-2,current:-1,"; "b/ccd": ",mass:1,time:-2,current:-1,"; "e/": ",temperature:1,";
  "ccce/b": ",temperature:1,time:3,mass:-1,"; "f/": ",substance:1,"; "f/c": ",substance:1,time:-1,"; "f/aaa": ",substance:1,length:-3,";
  "g/": ",luminosity:1,"; "ghh/": ",luminosity:1,angle:2,"; "ghh/aa": ",luminosity:1,angle:2,length:-2,"; "g/aa": ",luminosity:1,length:-2,";
  "h/": ",angle:1,"; "hh/": ",angle:2,"; "h/c": ",angle:1,time:-1,"; "i/": ",information:1,"; "i/c": ",information:1,time:-1,";
  "b/aaa": ",mass:1,length:-3,"; "b/c": ",mass:1,time:-1,"; "ab/c": ",mass:1,length:1,time:-1,"; "b/ccc": ",mass:1,time:-3,";
}

/** The product of each derived dimension that has a name. */
export interface NamedProducts {
  [key: string]: unknown; area: ",length:2,"; volume: ",length:3,"; frequency: ",time:-1,"; speed: ",length:1,time:-1,"; velocity: ",length:1,time:-1,";
  acceleration: ",length:1,time:-2,"; density: ",mass:1,length:-3,"; momentum: ",mass:1,length:1,time:-1,"; force: ",mass:1,length:1,time:-2,";
  pressure: ",mass:1,length:-1,time:-2,"; viscosity: ",mass:1,length:-1,time:-1,"; energy: ",mass:1,length:2,time:-2,";
  torque: ",mass:1,length:2,time:-2,"; power: ",mass:1,length:2,time:-3,"; charge: ",current:1,time:1,";
  voltage: ",mass:1,length:2,time:-3,current:-1,"; resistance: ",mass:1,length:2,time:-3,current:-2,";
  conductance: ",mass:-1,length:-2,time:3,current:2,"; capacitance: ",mass:-1,length:-2,time:4,current:2,";
  inductance: ",mass:1,length:2,time:-2,current:-2,"; concentration: ",substance:1,length:-3,"; illuminance: ",luminosity:1,angle:2,length:-2,";
  luminance: ",luminosity:1,length:-2,";
}

/** The units that the editor offers, by their tally. */
export interface UsualUnits {
  "/": "%" | "permille" | "ppm" | "ppb" | "bp";
  "a/": "m" | "in" | "ft" | "yd" | "mi" | "nmi" | "thou" | "fathom" | "rod" | "furlong" | "league" | "survey_ft" | "survey_mi" | "hand" | "pica"
  | "angstrom" | "micron" | "fermi" | "au" | "ly" | "pc" | "nm" | "µm" | "mm" | "cm" | "dm" | "km" | "kpc" | "Mpc";
  "aa/": "ha" | "are" | "acre" | "barn" | "cmil" | "darcy" | "mm^2" | "cm^2" | "m^2" | "km^2" | "in^2" | "ft^2" | "mi^2";
  "aaa/": "L" | "cc" | "gal" | "qt" | "pint" | "cup" | "gill" | "floz" | "tbsp" | "tsp" | "fldr" | "minim" | "bbl" | "beer_bbl" | "hogshead" | "cord"
  | "bu" | "peck" | "dry_qt" | "dry_pint" | "imp_gal" | "imp_qt" | "imp_pint" | "imp_gill" | "imp_floz" | "imp_bu" | "acre_ft" | "board_ft" | "µL"
  | "mL" | "cL" | "dL" | "hL" | "mm^3" | "cm^3" | "m^3" | "in^3" | "ft^3";
  "/a": "dpt" | "kayser";
  "b/": "g" | "t" | "Da" | "ct" | "lb" | "oz" | "dr" | "gr" | "stone" | "shortcwt" | "longcwt" | "shortton" | "longton" | "scruple" | "dwt" | "ozt"
  | "lbt" | "slug" | "ng" | "µg" | "mg" | "kg" | "kt" | "Mt" | "kDa";
  "b/a": "tex" | "den";
  "c/": "s" | "min" | "h" | "d" | "wk" | "fortnight" | "yr" | "decade" | "century" | "millennium" | "ns" | "µs" | "us" | "ms" | "kyr" | "Myr";
  "/c": "Hz" | "Bq" | "Rd" | "Ci" | "mHz" | "kHz" | "MHz" | "GHz" | "THz" | "kBq" | "MBq" | "1/s" | "1/min" | "1/h";
  "a/c": "kn" | "mph" | "kph" | "mm/s" | "m/s" | "km/s" | "km/h" | "ft/s" | "mi/h";
  "a/cc": "gn" | "Gal" | "m/s^2" | "ft/s^2";
  "aa/c": "St";
  "aaa/c": "sverdrup" | "gpm" | "cfm" | "L/s" | "L/min" | "L/h" | "m^3/s" | "m^3/h";
  "/aa": "mpg" | "km/L";
  "aa/cc": "Gy" | "Sv" | "rem" | "nSv" | "µSv" | "mSv" | "nGy" | "µGy" | "mGy";
  "ab/cc": "N" | "dyn" | "gf" | "tf" | "lbf" | "ozf" | "kip" | "pdl" | "mN" | "kN" | "MN" | "kgf";
  "b/acc": "Pa" | "bar" | "atm" | "technical_atm" | "Torr" | "psi" | "ksi" | "psf" | "mmHg" | "inHg" | "cmH2O" | "inH2O" | "ftH2O" | "Ba" | "mPa"
  | "hPa" | "kPa" | "MPa" | "GPa" | "mbar" | "mTorr";
  "b/ac": "poise" | "cP" | "Pa*s";
  "aab/cc": "J" | "Wh" | "eV" | "erg" | "cal" | "cal_IT" | "BTU" | "MMBtu" | "therm" | "quad" | "ftlbf" | "tTNT" | "toe" | "mWh" | "kWh" | "MWh" | "GWh"
  | "TWh" | "mJ" | "kJ" | "MJ" | "GJ" | "meV" | "keV" | "MeV" | "GeV" | "kcal" | "N*m";
  "aab/ccc": "W" | "VA" | "hp" | "metric_hp" | "electric_hp" | "TR" | "mW" | "kW" | "MW" | "GW" | "TW" | "kVA" | "MVA";
  "b/cc": "Jy" | "Ly";
  "d/": "A" | "abA" | "nA" | "µA" | "mA" | "kA";
  "cd/": "C" | "abC" | "Ah" | "nC" | "µC" | "mC" | "mAh";
  "cd/b": "roentgen";
  "d/a": "Oe";
  "aab/cccd": "V" | "abV" | "nV" | "µV" | "mV" | "kV";
  "aab/cccdd": "ohm" | "mohm" | "kohm" | "Mohm";
  "cccdd/aab": "S" | "nS" | "µS" | "mS";
  "ccccdd/aab": "F" | "pF" | "nF" | "µF" | "mF";
  "aab/ccdd": "H" | "nH" | "µH" | "mH";
  "aab/ccd": "Wb" | "Mx";
  "b/ccd": "T" | "gauss" | "nT" | "µT" | "mT";
  "e/": "K" | "degR" | "mK";
  "ccce/b": "clo";
  "f/": "mol" | "lbmol" | "nmol" | "µmol" | "mmol";
  "f/c": "kat" | "enzyme_unit";
  "f/aaa": "molar" | "nmolar" | "µmolar" | "mmolar" | "mol/L" | "mmol/L";
  "g/": "cd";
  "ghh/": "lm";
  "ghh/aa": "lx" | "phot" | "fc";
  "g/aa": "nit" | "sb" | "lambert" | "ftL";
  "h/": "rad" | "deg" | "arcmin" | "arcsec" | "gon" | "rev" | "nrad" | "µrad" | "mrad";
  "hh/": "sr";
  "h/c": "rpm" | "rad/s" | "deg/s";
  "i/": "bit" | "B" | "nibble" | "nat" | "kB" | "MB" | "GB" | "TB" | "PB" | "KiB" | "MiB" | "GiB" | "TiB" | "PiB" | "kbit" | "Mbit" | "Gbit" | "Tbit";
  "i/c": "bps" | "Bps" | "kbps" | "Mbps" | "Gbps" | "Tbps" | "kBps" | "MBps" | "GBps" | "B/s" | "kB/s" | "MB/s" | "GB/s" | "TB/s" | "KiB/s" | "MiB/s"
  | "GiB/s" | "TiB/s" | "bit/s" | "kbit/s" | "Mbit/s" | "Gbit/s" | "Tbit/s";
  "b/aaa": "kg/m^3" | "g/cm^3" | "g/L" | "g/mL" | "mg/L" | "lb/ft^3";
  "b/c": "kg/s" | "kg/h";
  "ab/c": "kg*m/s";
  "b/ccc": "W/m^2";
}
