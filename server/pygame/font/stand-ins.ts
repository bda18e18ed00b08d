// What takes the place of a font that is not installed. Servers seldom have the ones that games ask for.
import { dialect } from "../dialect.js";

interface Kind {
  /** Free families, best first. */
  readonly free: string;
  /** The same kind in GNU FreeFont, which pygame tries first. */
  readonly freeFont?: string;
  /** The families of Windows, macOS and Linux desktops, and the general names. Any of them stands in for the others. */
  readonly others: string;
  /** The kind that is tried when nothing of this one is installed. */
  readonly next?: Kind;
}

const sans: Kind = {
  free: "arial helvetica liberationsans arimo freesans dejavusans nimbussans notosans opensans roboto",
  freeFont: "freesans",
  others: `sans sansserif swiss system systemui default verdana tahoma calibri calibrilight carlito candara corbel segoeui
    segoeuilight segoeuisemibold segoeuiblack segoeuisymbol segoeuiemoji trebuchet trebuchetms gillsans gillsansmt arialblack arialbold
    arialrounded arialroundedmt arialroundedmtbold arialunicodems aptos bahnschrift berlinsansfb berlinsansfbdemi centurygothic
    franklingothic franklingothicbook franklingothicmedium lucidasans lucidasansunicode lucidagrande microsoftsansserif
    mssansserif ebrima gadugi leelawadeeui nirmalaui twcenmt bauhaus93 showcardgothic copperplategothic helveticaneue
    sanfrancisco sfpro sfprotext sfprodisplay avenir avenirnext futura geneva optima myriadpro ubuntu cantarell lato inter
    droidsans sourcesanspro montserrat bitstreamverasans verasans vera`,
};

const KINDS: readonly Kind[] = [
  sans,
  {
    free: "timesnewroman times liberationserif tinos freeserif dejavuserif nimbusroman notoserif",
    freeFont: "freeserif",
    others: `serif roman timesroman dutch georgia cambria cambriamath caladea constantia garamond palatino palatinolinotype
      bookantiqua bookmanoldstyle bookman century centuryschoolbook baskerville baskervilleoldface bodonimt didot
      hoeflertext newyork rockwell perpetua goudyoldstyle lucidabright sylfaen sitka msserif cooperblack algerian
      americantypewriter copperplate droidserif bitstreamveraserif veraserif`,
  },
  {
    free: "couriernew courier liberationmono cousine freemono dejavusansmono nimbusmonops notosansmono notomono",
    freeFont: "freemono",
    others: `monospace mono monospaced monotype console consolas fixed miscfixed fixedsys terminal lucidaconsole
      lucidasanstypewriter cascadiacode cascadiamono ocraextended menlo monaco sfmono andalemono ubuntumono inconsolata
      firacode firamono sourcecodepro jetbrainsmono robotomono droidsansmono bitstreamverasansmono verasansmono`,
  },
  {
    free: "arialnarrow liberationsansnarrow nimbussansnarrow dejavusanscondensed",
    others: "impact haettenschweiler agencyfb helveticanarrow ubuntucondensed robotocondensed",
    next: sans,
  },
  {
    free: "comicsansms comicrelief comicneue",
    others: `comicsans comic chalkboard chalkboardse chalkduster markerfelt noteworthy segoeprint segoescript inkfree mvboli
      kristenitc papyrus bradleyhand bradleyhanditc brushscriptmt lucidahandwriting cursive`,
    next: sans,
  },
  {
    free: `notosanscjksc notosanscjkjp sourcehansanssc sourcehansans wenquanyimicrohei wenquanyizenhei droidsansfallback
      notoserifcjkjp ipagothic ipaexgothic takaogothic vlgothic nanumgothic`,
    others: `simhei simsun nsimsun kaiti fangsong dengxian microsoftyahei microsoftyaheiui microsoftjhenghei mingliu pmingliu
      msgothic mspgothic msuigothic msmincho meiryo meiryoui yugothic yugothicui malgungothic gulim batang dotum pingfang
      pingfangsc pingfangtc heitisc stheiti songti songtisc hiraginosans hiraginosansgb applegothic applesdgothicneo
      notosanscjk notosanscjktc notosanscjkkr 黑体 宋体 楷体 微软雅黑 メイリオ 맑은고딕`,
    next: sans,
  },
];

const words = (list: string): string[] => list.split(/\s+/);

function membersOf({ free, freeFont, others, next }: Kind): string[] {
  const first = freeFont && dialect.prefersFreeFont ? [freeFont] : [];
  return [...first, ...words(free), ...words(others), ...(next ? membersOf(next) : [])];
}

let kindOfName: Map<string, Kind> | undefined;

function kinds(): Map<string, Kind> {
  kindOfName ??= new Map(KINDS.flatMap((kind) => words(`${kind.free} ${kind.others}`).map((name) => [name, kind])));
  return kindOfName;
}

/** All the simplified names that have stand-ins. */
export const wellKnownNames = (): string[] => [...kinds().keys()];

/** The families that can stand in for one, best first. None for a name that is not well known. */
export function standInsFor(name: string): string[] {
  const kind = kinds().get(name);
  return kind ? membersOf(kind) : [];
}
