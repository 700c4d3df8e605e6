const IN_BOTH = 'a an the and but for nor or as at by in of off on per to up v via vs';

/** What each title style writes in lower case. */
export const SMALL_WORDS = {
  everyWord: '',
  ap: `${IN_BOTH} so yet`,
  chicago:
    `${IN_BOTH} about above across after against along amid among around before behind below beneath beside ` +
    'between beyond despite down during except from inside into near onto outside over through throughout toward ' +
    'towards under underneath until unto upon versus with within without',
};
