const COMMON = new RegExp(
  `^(?:${(
    'a about after again all also an and any are as ask at back bad be been big but by can come could day did do does ' +
    'done down each eat end even ever every eye first for from get go good had has have he hello help her here him his ' +
    'how idea if in into is it its item just know last let like look make many me more most much must my never new no ' +
    'not now of off old on once one only open or other our out over please read really say see she should so some ' +
    'stop take than thanks that the their them then there these they this time to too two under up upon use very want ' +
    'was way we well were what when where which why will with work world would yes yet you your'
  ).replaceAll(' ', '|')})$`,
  'i',
);

/** Whether this is an everyday English word, whose capitals can therefore be no name's. */
export function isCommonWord(word: string): boolean {
  return COMMON.test(word);
}
