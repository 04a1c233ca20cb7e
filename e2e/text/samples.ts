/** Text as sites set it. Each sample is an element with the class `sample`. */
export const samples = `<main>
<h2 class="sample" id="kerning">AVATAR To office, “fluffy” Wave.</h2>
<h2 class="sample gradient" id="gradient">Gradient glyphs jump high</h2>
<h2 class="sample" id="inner-gradient">Plain and <span class="gradient">gradient</span></h2>
<p class="sample" id="markup">A <a href="#a">link with <b>bold</b></a>, <code>code</code>, un<i>believ</i>able,
  x<sup>2</sup> and <span class="loud">important</span> <mark>marks</mark><span class="sr">unseen words</span>.</p>
<p class="sample" id="justified" style="text-align:justify;text-indent:2em;text-transform:capitalize">a well-known
  justified and indented paragraph that wraps onto another line</p>
<p class="sample" id="arabic" lang="ar" dir="rtl">مرحبا بالعالم (الجميل) مع Sightline 2 اليوم.</p>
<p class="sample" id="hebrew" lang="he" dir="rtl">שָׁלוֹם עולם (יפה), מה נשמע?</p>
<p class="sample" id="japanese" lang="ja">今日は天気がいいので、「公園」まで散歩に行きましょう。ありがとうございます。</p>
<p class="sample" id="thai" lang="th">วันนี้อากาศดีมาก ไปเที่ยวกัน</p>
<p class="sample" id="hindi" lang="hi">नमस्ते दुनिया, क्षत्रिय हिन्दी</p>
<p class="sample" id="emoji">Hi 👩‍👩‍👧 🇯🇵 👍🏽 cafe\u0301</p>
<h2 class="sample" id="outlined" style="-webkit-text-stroke:1px #00c;color:#fff;text-shadow:3px 3px #c00">Outline and shadow</h2>
<div style="scale:.8"><h2 class="sample" id="scaled" style="line-height:.9;letter-spacing:-.03em">Scaled and tightly set, over two whole lines</h2></div>
<p class="sample" id="hyphens" style="width:12ch;font-family:monospace">An extra&shy;ordinarily incompre&shy;hensible word</p>
<div class="sample" id="prose"><p>First paragraph.</p><p>And the last.</p></div>
</main>`;

export const css = `main{display:grid;grid-template-columns:1fr 1fr;gap:8px 30px;padding:10px 20px;font:18px/1.3 serif;align-items:start}
  h2,p{margin:0} h2{font-size:22px} a,.loud{transition:all 1s} code{background:#eee}
  .gradient{background:linear-gradient(90deg,#e00,#00e);-webkit-background-clip:text;-webkit-text-fill-color:transparent}
  .loud{color:#080!important}
  .sr{position:absolute;width:1px;height:1px;overflow:hidden;white-space:nowrap}
  #prose>*{margin:10px 0} #prose>:first-child{margin-top:0} #prose>:last-child{margin-bottom:0}`;
