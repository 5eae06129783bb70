package smoke

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/eppflow/eppflow/internal/cli"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

var screenshots = flag.String("screenshots", "", "save what the browser sees into this folder")

// browser is a headless Chromium that can reach nothing but loopback.
type browser struct {
	t   *testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(testenv.Tool(t, "chromium")), chromedp.NoSandbox,
		chromedp.WindowSize(1400, 900), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"))
	ctx, stopChromium := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopChromium)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	b := browser{t: t, ctx: ctx}
	t.Cleanup(func() {
		if t.Failed() {
			shown, _ := chromedp.Run(ctx, chromedp.Evaluate[string](pageText))
			t.Logf("the page shows:\n%s", shown)
			b.photograph("failure")
		}
	})
	return b
}

func (b browser) open(address string) {
	b.t.Helper()
	check(b.t, chromedp.Do(b.ctx, chromedp.Navigate(address)))
}

// pageText includes the frames in which the UI shows Markdown.
const pageText = `[document, ...[...document.querySelectorAll('iframe')].map(f => f.contentDocument)].map(d => d?.body?.innerText ?? '').join('\n')`

// read waits until the page shows all the texts.
func (b browser) read(texts ...string) {
	b.t.Helper()
	testenv.Eventually(b.t, fmt.Sprintf("the page to show %q", texts), func() bool {
		shown, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string](pageText)) // it fails while the page loads
		return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(shown, text) })
	})
}

// click waits for the last visible control with the label, and clicks it.
func (b browser) click(label string) {
	b.t.Helper()
	script := fmt.Sprintf(`(c => (c?.click(), !!c))([...document.querySelectorAll('a, button, [role=menuitem], [role=option]')]
		.findLast(c => c.checkVisibility() && !c.disabled && [c.innerText.trim(), c.querySelector('input')?.value, c.querySelector('input')?.placeholder].includes(%q)))`, label)
	testenv.Eventually(b.t, "the control "+label, func() bool {
		clicked, _ := chromedp.Run(b.ctx, chromedp.Evaluate[bool](script))
		return clicked
	})
}

// paste enters text whole, since the UI's editor closes brackets as they are typed.
func (b browser) paste(text string) {
	b.t.Helper()
	pasted, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](fmt.Sprintf(`document.execCommand('insertText', false, %q)`, text)))
	if err != nil || !pasted {
		b.t.Fatalf("cannot enter %s: %v", text, err)
	}
}

func (b browser) photograph(name string) {
	if *screenshots != "" {
		image, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
		check(b.t, err)
		check(b.t, os.WriteFile(filepath.Join(*screenshots, name+".png"), image, 0o644))
	}
}

// report runs an eppflow command, and reports false if that fails.
func report[T any](t *testing.T, dev *instance, args ...string) (value T, ok bool) {
	var output bytes.Buffer
	if cli.Main(t.Context(), append(args, "--json", "--config", dev.configFile), cli.Streams{Out: &output, Err: testenv.Output(t)}) != 0 {
		return value, false
	}
	check(t, json.Unmarshal(output.Bytes(), &value))
	return value, true
}

func TestOperatorFollowsACaseAndATransferInTheUI(t *testing.T) {
	b := newBrowser(t)
	h := newHome(t)
	dev := h.start(t, h.devDir())
	h.expect(t, 0, "", "transfer", "request", "blog.example")
	var transfer ops.Transfer
	testenv.Eventually(t, "the transfer", func() (known bool) {
		transfer, known = report[ops.Transfer](t, dev, "transfer", "show", "blog.example")
		return known
	})

	t.Log("A search by domain finds its case.")
	b.open(dev.config.Temporal.UIURL + "/namespaces/default/workflows?query=" + url.QueryEscape(`Object="shop.example"`))
	b.read("legal-case/sandbox/urs123", "LegalCase")
	b.photograph("list")

	t.Log("The case says what it waits for.")
	held, _ := report[ops.Case](t, dev, "case", "show", "urs123")
	b.open(held.URL)
	b.read("Review the case", "Wait for someone to acknowledge")
	b.photograph("case-timeline")
	b.click("User Metadata")
	b.read("URS case urs123 holds 1 of its 1 objects (locked)", "It waits for someone to acknowledge it")
	b.photograph("case")

	t.Log("The transfer says what silence will do, and takes a decision.")
	b.open(transfer.URL)
	b.read("Query the transfer", "Ask for a decision", "it is approved on")
	b.photograph("transfer-timeline")
	b.click("User Metadata")
	b.read("the registry will approve it", "holder_objection", "does not reject the transfer")
	b.photograph("transfer")
	b.click("More Actions")
	b.click("Send an Update")
	b.click("Select an Update")
	b.click("reject")
	check(t, chromedp.Do(b.ctx, chromedp.Click(chromedp.CSS("dialog[open] .cm-content[contenteditable=true]"))))
	b.paste(`{"by": "ops", "reason": "fraud"}`)
	b.click("Submit")
	testenv.Eventually(t, "the rejection", func() bool {
		transfer, _ = report[ops.Transfer](t, dev, "transfer", "show", "blog.example")
		return transfer.State == registrar.TransferRejected && transfer.DecidedBy == "temporal:ops"
	})
}
