package graphfile

import (
	"slices"
	"strings"
	"unicode"
)

// endWords pairs the words for a source with those for a target, the most telling first.
var endWords = [][2]string{
	{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"src", "tgt"}, {"src", "trg"}, {"src", "dest"},
	{"origin", "destination"}, {"source", "sink"}, {"sender", "receiver"}, {"sender", "recipient"},
	{"ego", "alter"}, {"follower", "followed"}, {"follower", "followee"}, {"citing", "cited"},
	{"caller", "callee"}, {"infector", "infectee"}, {"nominator", "nominee"}, {"parent", "child"},
	{"teller", "listener"}, {"speaker", "listener"}, {"influencer", "influenced"}, {"absender", "empfänger"},
	{"von", "nach"}, {"von", "an"}, {"von", "zu"}, {"quelle", "ziel"}, {"sender", "empfänger"}, {"van", "naar"}, {"bron", "doel"},
	{"source", "cible"}, {"de", "vers"}, {"de", "à"}, {"de", "para"}, {"desde", "hacia"}, {"fuente", "objetivo"},
	{"origen", "destino"}, {"origem", "destino"}, {"origine", "destinazione"}, {"från", "till"}, {"fra", "til"}, {"od", "do"},
	{"источник", "цель"}, {"от", "кому"}, {"源", "目标"}, {"起点", "终点"}, {"u", "v"}, {"i", "j"},
}

var (
	// fillerWords may stand beside a word without changing its meaning, as in FromNodeId.
	fillerWords = words("id nid n node nodes vertex person user name label key no nr index edge tie link")
	weightWords = words(`weight weights wt w strength probability prob p influence value val count frequency freq intensity
		gewicht gewichtung stärke wert poids valeur peso valor vikt vægt waga вес 权重 重み`)
	timeWords = words("time timestamp ts t date datetime day year month week start end onset terminus datum zeit jahr fecha")
	// otherWords name numbers that are no strength.
	otherWords  = words("id index idx key row no nr unnamed type kind class group category layer book season distance dist length cost lat lon x y color colour")
	serialWords = words("id index idx row no nr unnamed edgeid")
	// headerWords turn up in headers that use none of the words above.
	headerWords = words(`who whom name names person people friend friends student pupil teacher node nodes vertex actor character user
		author member contact neighbor neighbour partner respondent column col var first second head tail start end tells told knows
		protein gene city country team player winner loser id label wer wen wem freund nom ami nombre amigo`)
)

// splitWords returns the words of a column name in lower case: "FromNode_1" has "from" and "node".
func splitWords(name string) []string {
	var spaced []rune
	previous := ' '
	for _, c := range shorten(name, 80) {
		if unicode.IsUpper(c) && unicode.IsLower(previous) {
			spaced = append(spaced, ' ')
		}
		spaced, previous = append(spaced, unicode.ToLower(c)), c
	}
	return strings.FieldsFunc(string(spaced), func(c rune) bool { return !unicode.IsLetter(c) })
}

// gist returns the one word of a name that is not a filler, or else "".
func gist(name string) string {
	rest := slices.DeleteFunc(splitWords(name), fillerWords.has)
	if len(rest) != 1 || len(rest[0]) <= 2 && strings.ContainsAny(name, "0123456789") {
		return "" // "u1" and "v2" are ids
	}
	for _, filler := range []string{"id", "name", "node"} { // as in FROMNODEID
		if len(rest[0]) > len(filler)+1 {
			rest[0] = strings.TrimSuffix(rest[0], filler)
		}
	}
	return rest[0]
}

func mentions(name string, vocabulary set) bool {
	return slices.ContainsFunc(splitWords(name), vocabulary.has)
}

// namedEnds returns the columns whose names mean source and target, or -1 for each that is absent.
func namedEnds(names []string) (source, target int) {
	var gists []string
	for _, name := range names[:min(len(names), maxColumns)] {
		gists = append(gists, gist(name))
	}
	source, target = -1, -1
	for _, pair := range endWords {
		from, to := slices.Index(gists, pair[0]), slices.Index(gists, pair[1])
		if from >= 0 && to >= 0 {
			return from, to
		}
		// Out of its pair, a short word is more likely a name.
		if source < 0 && len(pair[0]) > 2 {
			source = from
		}
		if target < 0 && (len(pair[1]) > 2 || pair[1] == "to") {
			target = to
		}
	}
	if source < 0 || target < 0 {
		if from, to := twinEnds(names[:len(gists)]); from >= 0 {
			return from, to
		}
	}
	return source, target
}

// twinEnds finds two names that differ only in such a word, as src_airport and dst_airport do.
func twinEnds(names []string) (source, target int) {
	var ends [2]map[string]int // from the other words of a name to its column
	for side := range ends {
		ends[side] = map[string]int{}
		for i, name := range slices.Backward(names) {
			parts := splitWords(name)
			at := slices.IndexFunc(parts, func(word string) bool {
				return len(word) > 1 && slices.ContainsFunc(endWords, func(pair [2]string) bool { return pair[side] == word && len(pair[0]) > 2 })
			})
			if at >= 0 && len(parts) > 1 {
				ends[side][strings.Join(slices.Delete(parts, at, at+1), " ")] = i
			}
		}
	}
	source, target = -1, -1
	for rest, from := range ends[0] {
		if to, found := ends[1][rest]; found && from != to && (source < 0 || from < source) {
			source, target = from, to
		}
	}
	return source, target
}

func namesBothEnds(names []string) bool {
	source, target := namedEnds(names)
	return source >= 0 && target >= 0
}

// weightRank says how surely a column of this name holds weights. It is 0 for no sign.
func weightRank(name string) int {
	switch word := gist(name); {
	case word == "weight":
		return 3
	case weightWords[word]:
		return 2
	case slices.ContainsFunc(splitWords(name), func(word string) bool { return len(word) > 2 && weightWords[word] }):
		return 1
	}
	return 0
}
