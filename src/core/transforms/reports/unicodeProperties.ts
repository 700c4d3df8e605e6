// The engine knows every property of every code point, but only answers yes or no, so these ask about each value.

const CATEGORIES = {
  Ll: 'lowercase letter',
  Lu: 'uppercase letter',
  Lt: 'titlecase letter',
  Lm: 'modifier letter',
  Lo: 'letter',
  Mn: 'nonspacing mark',
  Mc: 'spacing mark',
  Me: 'enclosing mark',
  Nd: 'decimal digit',
  Nl: 'letter number',
  No: 'number',
  Pc: 'connector punctuation',
  Pd: 'dash',
  Ps: 'opening punctuation',
  Pe: 'closing punctuation',
  Pi: 'initial quote',
  Pf: 'final quote',
  Po: 'punctuation',
  Sm: 'maths symbol',
  Sc: 'currency symbol',
  Sk: 'modifier symbol',
  So: 'symbol',
  Zs: 'space',
  Zl: 'line separator',
  Zp: 'paragraph separator',
  Cc: 'control',
  Cf: 'format',
  Cs: 'surrogate',
  Co: 'private use',
  Cn: 'unassigned',
};

/** The scripts of Unicode 15, the most used first. */
const SCRIPTS = `Common Latin Inherited Cyrillic Greek Han Hiragana Katakana Hangul Arabic Hebrew Devanagari Thai Bengali
  Tamil Telugu Gujarati Gurmukhi Kannada Malayalam Oriya Sinhala Armenian Georgian Ethiopic Khmer Lao Myanmar Tibetan
  Thaana Bopomofo Adlam Ahom Anatolian_Hieroglyphs Avestan Balinese Bamum Bassa_Vah Batak Bhaiksuki Brahmi Braille
  Buginese Buhid Canadian_Aboriginal Carian Caucasian_Albanian Chakma Cham Cherokee Chorasmian Coptic Cuneiform Cypriot
  Cypro_Minoan Deseret Dives_Akuru Dogra Duployan Egyptian_Hieroglyphs Elbasan Elymaic Glagolitic Gothic Grantha
  Gunjala_Gondi Hanifi_Rohingya Hanunoo Hatran Imperial_Aramaic Inscriptional_Pahlavi Inscriptional_Parthian Javanese
  Kaithi Kawi Kayah_Li Kharoshthi Khitan_Small_Script Khojki Khudawadi Lepcha Limbu Linear_A Linear_B Lisu Lycian
  Lydian Mahajani Makasar Mandaic Manichaean Marchen Masaram_Gondi Medefaidrin Meetei_Mayek Mende_Kikakui
  Meroitic_Cursive Meroitic_Hieroglyphs Miao Modi Mongolian Mro Multani Nabataean Nag_Mundari Nandinagari New_Tai_Lue
  Newa Nko Nushu Nyiakeng_Puachue_Hmong Ogham Ol_Chiki Old_Hungarian Old_Italic Old_North_Arabian Old_Permic
  Old_Persian Old_Sogdian Old_South_Arabian Old_Turkic Old_Uyghur Osage Osmanya Pahawh_Hmong Palmyrene Pau_Cin_Hau
  Phags_Pa Phoenician Psalter_Pahlavi Rejang Runic Samaritan Saurashtra Sharada Shavian Siddham SignWriting Sogdian
  Sora_Sompeng Soyombo Sundanese Syloti_Nagri Syriac Tagalog Tagbanwa Tai_Le Tai_Tham Tai_Viet Takri Tangsa Tangut
  Tifinagh Tirhuta Toto Ugaritic Vai Vithkuqi Wancho Warang_Citi Yezidi Yi Zanabazar_Square`;

const category = propertyReader('General_Category', () => Object.entries(CATEGORIES));
const script = propertyReader('Script', () => SCRIPTS.split(/\s+/).map((name) => [name, name.replaceAll('_', ' ')]));

/** The general category in words, such as `lowercase letter`. */
export function categoryOf(codePoint: string): string {
  return category(codePoint) ?? CATEGORIES.Cn;
}

export function scriptOf(codePoint: string): string {
  return script(codePoint) ?? 'Unknown';
}

function propertyReader(property: string, listValues: () => [value: string, name: string][]) {
  const known = new Map<string, string | undefined>();
  // Each regex is built when it is first tried, as most texts never get past the first few.
  const regexes: RegExp[] = [];
  let values: ReturnType<typeof listValues> | undefined;
  return (codePoint: string) => {
    if (!known.has(codePoint)) {
      const found = (values ??= listValues()).find(([value], index) =>
        (regexes[index] ??= new RegExp(`\\p{${property}=${value}}`, 'u')).test(codePoint),
      );
      known.set(codePoint, found?.[1]);
    }
    return known.get(codePoint);
  };
}
