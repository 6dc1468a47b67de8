package dev.scrawl.storage.files;

import java.nio.charset.Charset;

/**
 * Rates how much a decoded sample looks like something a person wrote, as a cost in rough bits: the right encoding
 * gives the lowest. Statistical detectors need a paragraph; this has to decide on a word or two.
 */
final class Plausibility {
    private static final String WESTERN_LETTERS = "äöüßéèàçñáíóúêâôãõåøæ";
    private static final String UMLAUTS = "äöüßÄÖÜ";
    private static final String PUNCTUATION = "€’‘“”„–—…«»°§·•©®™£¥¿¡±²³µ½×№\u00A0";
    private static final String INSIDE_WORDS = "’–—…·\u00A0";
    private static final String RUSSIAN_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
    private static final String CYRILLIC_VOWELS = "аеёиоуыэюяіїє";
    private static final String COMMON_HAN =
            "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从想实日者意无力它与长把机十民第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头文体美相见被利什二等产或新己制身果加西月话合回特代内信表化老给世位次度门任常先海通教儿原东声提立及比员解水名真论处走义各入几口认条平系气题活更别打女变四总何电数安少报才结反受目太量再感建务做接必场件计管期市直资命山金指许统区保至形社便空决展科司五基书非则听白界达光放强即像难且权思完设式色路记南品住告类求据程北边张该交规万取格望觉术领共确传师观清今切院让识候带导运飞风步改收根造言联持组每车极服快办议元英士证近失转准始存未远台单影具字爱流备连调深商算质团集百需价花华城级整况请技际约示复息究线断支消器容照增研写称功吧包片查易早除找装广显标图念引首医局专费号另周较注语考随选试码编测错误输户档谢钟笔密京简汉買東語時間見話電車気";

    /** The cost of a character that no ordinary text has. */
    private static final double ALIEN = 22;

    private final Charset chinese = Encoding.GBK.charset();
    private final Charset japanese = Encoding.SHIFT_JIS.charset();

    double cost(String sample, Encoding encoding) {
        int[] text = sample.codePoints().toArray();
        double total = 0;
        for (int i = 0; i < text.length; i++) {
            int c = text[i];
            if (c < 0x80) {
                total += isBinaryControl(c) ? ALIEN : 4.5;
            } else if (Codec.isStandIn(c)) {
                total += ALIEN + 4;
            } else {
                total += switch (encoding) {
                    case UTF_8 -> 6;
                    case WINDOWS_1252 -> western(text, i);
                    case WINDOWS_1251, KOI8_R, CP866 -> cyrillic(text, i);
                    case GBK -> chinese(c) + besideLatin(text, i);
                    case BIG5 -> traditional(c) + besideLatin(text, i);
                    case SHIFT_JIS, EUC_JP -> japanese(c) + besideLatin(text, i);
                    default -> anyScript(text, i);
                };
            }
        }
        return total;
    }

    /** Tabs, line endings, form feeds and what terminals put in logs are not. */
    static boolean isBinaryControl(int c) {
        return c >= 0 && c < 0x20 && (c < 7 || c > '\r') && c != 0x1B && c != 0x1A;
    }

    private static double western(int[] text, int i) {
        int c = text[i];
        if (!Character.isLetter(c) || PUNCTUATION.indexOf(c) >= 0) {
            return symbol(text, i);
        }
        double cost = (WESTERN_LETTERS.indexOf(Character.toLowerCase(c)) >= 0 ? 5 : 9) + capital(text, i);
        if (UMLAUTS.indexOf(c) >= 0 && UMLAUTS.indexOf(at(text, i - 1)) >= 0 && c != at(text, i - 1)) {
            return cost;
        }
        // Accented letters stand among plain ones; a run of them is another script misread.
        return cost + (at(text, i - 1) < 0x80 ? 0 : at(text, i - 2) < 0x80 ? 4 : 6);
    }

    private static double cyrillic(int[] text, int i) {
        int c = text[i];
        if (!isCyrillic(c)) {
            return symbol(text, i);
        }
        int rank = RUSSIAN_BY_FREQUENCY.indexOf(Character.toLowerCase(c));
        double cost = rank >= 0 ? 3.3 + 0.12 * rank : "іїєў".indexOf(Character.toLowerCase(c)) >= 0 ? 6.5 : 10;
        cost += capital(text, i) + 3 * besideLatin(text, i);
        if (!isCyrillic(at(text, i - 1))) {
            int end = i;
            boolean vowel = false;
            for (; isCyrillic(at(text, end)); end++) {
                vowel |= CYRILLIC_VOWELS.indexOf(Character.toLowerCase(text[end])) >= 0;
            }
            cost += (vowel || end - i < 2 ? 0 : 8) + (isLatin(at(text, i - 2)) ? 2 : 0);
        }
        return cost;
    }

    private static double capital(int[] text, int i) {
        return !Character.isUpperCase(text[i]) ? 0 : Character.isLowerCase(at(text, i - 1)) ? 9 : 1.5;
    }

    private static double symbol(int[] text, int i) {
        boolean inWord = Character.isLetter(at(text, i - 1))
                && Character.isLetter(at(text, i + 1))
                && INSIDE_WORDS.indexOf(text[i]) < 0;
        return (PUNCTUATION.indexOf(text[i]) >= 0 ? 7 : 12) + (inWord ? 6 : 0) + (at(text, i - 1) < 0x80 ? 0 : 2);
    }

    /** Both national standards put the everyday characters in a block of their own. */
    private double chinese(int c) {
        int code = code(c, chinese);
        int lead = code >> 8;
        if (COMMON_HAN.indexOf(c) >= 0 && lead >= 0xB0) {
            return 8.5;
        }
        if ((code & 0xFF) < 0xA1) {
            return 19;
        }
        return lead == 0xA1 || lead == 0xA3 ? 8 : lead >= 0xB0 && lead <= 0xD7 ? 13 : 17;
    }

    private double japanese(int c) {
        if (c >= 0x3001 && c <= 0x30FF) {
            return 6.5;
        }
        if (c >= 0xFF61 && c <= 0xFF9F) {
            return 8.5;
        }
        int lead = code(c, japanese) >> 8;
        if (lead >= 0x88 && lead <= 0x98) {
            return COMMON_HAN.indexOf(c) >= 0 ? 9 : 12.5;
        }
        return lead == 0x81 || lead == 0x82 ? 10 : 18;
    }

    private static double traditional(int c) {
        int lead = code(c, Encoding.BIG5.charset()) >> 8;
        return lead >= 0xA1 && lead <= 0xC6 ? 10.5 : 18;
    }

    private double anyScript(int[] text, int i) {
        int c = text[i];
        if (c < 0x2000) {
            boolean fits = Character.isLetter(c)
                    ? c < 0x100 || isNear(c, at(text, i - 1)) || isNear(c, at(text, i + 1))
                    : c >= 0xA0 && c < 0x100;
            return fits ? 6 : Character.isDefined(c) && c >= 0xA0 ? 14 : ALIEN;
        }
        if (PUNCTUATION.indexOf(c) >= 0 || (c > 0xFFFF && Character.isEmoji(c))) {
            return 8;
        }
        if (c >= 0xAC00 && c <= 0xD7A3) {
            return (code(c, Encoding.EUC_KR.charset()) & 0xFF) >= 0xA1 ? 11 : 19;
        }
        return Math.min(Math.min(chinese(c), japanese(c)), traditional(c) + 2) + besideLatin(text, i);
    }

    private static boolean isNear(int c, int neighbour) {
        return c >> 8 == neighbour >> 8 || ((c < 0x180 || c >> 8 == 0x1E) && isLatin(neighbour));
    }

    private static int code(int c, Charset charset) {
        byte[] bytes = Character.toString(c).getBytes(charset);
        return bytes.length == 2 ? Byte.toUnsignedInt(bytes[0]) << 8 | Byte.toUnsignedInt(bytes[1]) : 0;
    }

    private static double besideLatin(int[] text, int i) {
        return (isLatin(at(text, i - 1)) ? 3 : 0) + (isLatin(at(text, i + 1)) ? 3 : 0);
    }

    private static boolean isLatin(int c) {
        return c < 0x80 && Character.isLetter(c);
    }

    private static boolean isCyrillic(int c) {
        return c >= 0x400 && c < 0x500;
    }

    private static int at(int[] text, int i) {
        return i >= 0 && i < text.length ? text[i] : ' ';
    }
}
