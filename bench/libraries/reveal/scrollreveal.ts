import ScrollReveal from 'scrollreveal';

ScrollReveal().reveal('.item', { duration: 400, distance: '24px', origin: 'bottom' });
