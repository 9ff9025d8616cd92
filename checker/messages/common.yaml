# Phrases that the messages of several topics share.

did_you_mean:
  es: "; ¿quiso decir {names}?"
  en: "; did you mean {names}?"
