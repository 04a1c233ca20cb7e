import Link from 'next/link';

const rows = [
  ['fade-up', 'zoom-in', 'flip-up'],
  ['fade-right', 'fade-left'],
  ['slide-up', 'zoom-out-down'],
];

export default function Home() {
  return (
    <main>
      <header>
        <h1 id="title" data-aos="zoom-y-out">
          Walks worth the boots
        </h1>
        <p id="lead" data-aos="fade-down" data-aos-delay="150">
          Routes, maps and weather.
        </p>
        <p id="more" data-aos="fade-up" data-aos-delay="300">
          <Link href="/pricing">Pricing</Link>
        </p>
      </header>
      {rows.map((names) => (
        <section key={names[0]}>
          {names.map((name, index) => (
            <div key={name} id={name} data-aos={name} data-aos-delay={index * 100}>
              {name}
            </div>
          ))}
        </section>
      ))}
      <footer>Fernway</footer>
    </main>
  );
}
