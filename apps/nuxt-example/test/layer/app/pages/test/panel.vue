<template>
  <div><OffersPanel /></div>
</template>
