// What a dot after a word means. Each pattern is tried on a word without its last dot.

const anyOf = (words: string, flags = 'i') => new RegExp(`^(?:${words.replaceAll(' ', '|')})$`, flags);

/** These lead into what follows, so no sentence ends with one. */
export const LEADING = anyOf(
  String.raw`mrs? mx messrs mmes? mlle prof vs? cf viz approx ca incl excl esp e\.?g i\.?e a\.k\.a w\.r\.t ` +
    String.raw`z\.b d\.h u\.a z\.t v\.a bzw ggf vgl evtl inkl zzgl bspw sog bzgl hr hrn dipl ул тов т\.е т\.к напр`,
);
/** Titles and ranks, which stand before a name. Some are also words, units or a street, and then end a sentence. */
export const TITLE = anyOf(
  'ms dr drs rev hon fr pres gov sen rep amb atty supt insp det gen adm col maj capt cpt cmdr cdr lt lieut sgt cpl ' +
    'pvt pfc spc ens cmd cdre ssgt msgt wo rt br sr msgr mgr brig asst assoc sec secy treas cllr ald pr dra sra srta ' +
    'sig dott st ste mt ft',
);
/** These can also be a sentence's last word. */
export const TRAILING = anyOf(
  String.raw`etc inc ltd co corp bros jr esq al dept univ assn govt ave blvd rd misc ph\.d ibid resp lbs? oz ` +
    'hrs? mins? secs? yrs? sq tbsp tsp pkg avg max est ed eds usw uds? ala ariz calif colo conn fla okla tenn wis',
);
/** These are ordinary words unless a number follows. */
export const NUMBERING = anyOf(
  'nos? nr n° figs? vols? pp? ch chap sect? art eqs? ed est tel ext para ref ver op apt ' +
    'jan feb mar apr jun jul aug sept? oct nov dec mon tues? wed thu thurs? fri sat sun abb abs bd kap',
);
/** Single letters with dots between them, such as `a.m` and `U.S`. They too can end a sentence. */
export const DOTTED = /^(?:[^\d.]\.)+[^\d.]$/u;

/** One test rules out the many words that are none of the above. */
export const ANY_ABBREVIATION = new RegExp(
  [LEADING, TITLE, TRAILING, NUMBERING].map(({ source }) => source).join('|'),
  'i',
);

/** With a capital these open a sentence, and are no name. */
export const OPENING_WORD = anyOf(
  'A An The This That These Those There Here I It Its He She We They You His Her Our Their My Your But And Or So Yet ' +
    'If When While Then Now However Also In On At For As After Before How What Why Where Who Did Do Does Is Are Was ' +
    'Were Can Please See Not No All Some Der Die Das Er Sie Es Wir Ich Ein Eine Dann Danach Aber Und',
  '',
);

/** A capital letter after one of these is a label, and no initial. */
export const LABELLED = anyOf(
  'vitamin plan type grade class appendix annex exhibit option series group hepatitis figure',
);
/** After `"Why?" Ann`, one of these shows that the sentence goes on. */
export const SPEAKING = anyOf('said asked cried shouted replied whispered yelled called exclaimed answered says asks');

/** In German these too lead into what follows. */
export const GERMAN_LEADING = anyOf(
  'fr frl fa abt mo di mi do sa ing med jur phil dt engl geb gem lt allg ehem eigtl einschl insb mind max min mio mrd tsd std hrsg aufl anm tab zit str .*str',
);
/** A number with a dot is an ordinal after an article, or before what is counted so. */
export const BEFORE_ORDINAL = anyOf(
  'am im vom zum zur beim ins ans d(?:er|ie|as|en|em|es) (?:[mdsk]?ein|ihr|unser|jede|diese)(?:e?[mnrs]?)',
);
export const GERMAN_MONTH = anyOf('Januar Jänner Februar März Mai Juni Juli Oktober Dezember Jahrhunderts?', '');
export const AFTER_ORDINAL = anyOf(
  'April August September November Jan Feb Apr Aug Sept? Okt Nov Dez Jh Mal Platz Klasse Auflage Stock Etage ' +
    'Kapitel Geburtstag Liga Bundesliga Quartal Semester Advent Weltkrieg',
  '',
);
